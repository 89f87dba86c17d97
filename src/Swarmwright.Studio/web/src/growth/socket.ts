import { signal } from "@preact/signals";
import { noteSuccess } from "../server/api";
import type { Server } from "../server/routes";
import { Packet } from "./packet";

export type Order = Omit<Server["GrowthRequest"], "id">;

export const connection = signal<"opening" | "open" | "lost">("opening");

const listeners = new Map<number, (packet: Packet) => void>();
let socket: WebSocket;
let lastId = 0;

/** Opens the tab's one socket, and keeps trying whenever it is lost. */
export function connect() {
  socket = new WebSocket(`ws://${location.host}/api/growth`);
  socket.binaryType = "arraybuffer";
  socket.onopen = () => {
    noteSuccess();
    connection.value = "open";
  };
  socket.onmessage = (event) => {
    const packet = new Packet(event.data);
    listeners.get(packet.header.id)?.(packet);
  };
  socket.onclose = () => {
    listeners.clear();
    connection.value = "lost";
    setTimeout(connect, 1500);
  };
}

/** Needs an open connection. Returns the function that ends the order. */
export function place(order: Order, listen: (packet: Packet) => void): () => void {
  const id = ++lastId;
  listeners.set(id, listen);
  socket.send(JSON.stringify({ id, ...order }));
  return () => {
    if (listeners.delete(id) && socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify({ id }));
  };
}

import { signal } from "@preact/signals";
import type { Answer, Body, Known } from "./routes";

/** Its message can be shown as it is. */
export class RequestError extends Error {
  /** Turns false when the same request succeeds later or, if the server did not answer, when it is back. */
  readonly stillHolds = signal(true);

  constructor(
    message: string,
    readonly wasAnswered: boolean,
  ) {
    super(message);
  }
}

/** The last failure of each request, and under "" the last that got no answer. */
const failures = new Map<string, RequestError>();

/** Without a request, notes only that the server answers. */
export function noteSuccess(request = "") {
  const failure = failures.get(request);
  if (failure) failure.stillHolds.value = false;
  failures.delete(request);
}

function failure(request: string, message: string) {
  if (failures.get(request)?.message !== message) {
    noteSuccess(request);
    failures.set(request, new RequestError(message, request !== ""));
  }
  return failures.get(request);
}

/** Calls the server. A failure is a RequestError. */
export async function call(path: string, init: RequestInit = {}): Promise<Response> {
  const request = `${init.method ?? "GET"} ${path}`;
  const response = await fetch(`/api/${path}`, init).catch(() => {
    throw failure("", "That did not work, because the studio does not answer. Is “swarm studio” still running?");
  });
  noteSuccess();
  if (!response.ok) throw failure(request, (await response.text()) || "The studio did not understand this page. Reload it.");
  noteSuccess(request);
  return response;
}

export async function get<Path extends string>(path: Known<"GET", Path>): Promise<Answer<"GET", Path>> {
  return (await call(path)).json();
}

export const asJson = (method: string, body: unknown): RequestInit => ({
  method,
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(body),
});

/** Sends JSON, and leaves the answer unread. */
export function send<Method extends "POST" | "PUT" | "DELETE", Path extends string>(
  method: Method,
  path: Known<Method, Path>,
  body?: Body<Method, Path>,
  signal?: AbortSignal,
) {
  return call(path, { ...asJson(method, body), signal });
}

export async function post<Path extends string>(
  path: Known<"POST", Path>,
  body?: Body<"POST", Path>,
  signal?: AbortSignal,
): Promise<Answer<"POST", Path>> {
  return (await send<"POST", Path>("POST", path, body, signal)).json();
}

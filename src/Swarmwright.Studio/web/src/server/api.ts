import type { Answer, Body, Known } from "./routes";

/** Calls the server. A failure is an Error whose message can be shown as it is. */
export async function call(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`/api/${path}`, init).catch(() => {
    throw new Error("The studio does not answer. Is “swarm studio” still running?");
  });
  if (!response.ok) throw new Error((await response.text()) || `The studio answered with status ${response.status}.`);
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

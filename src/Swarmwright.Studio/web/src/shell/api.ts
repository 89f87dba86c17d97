/** Calls the server. A failure is an Error whose message can be shown as it is. */
export async function call(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`/api/${path}`, init).catch(() => {
    throw new Error("The studio does not answer. Is “swarm studio” still running?");
  });
  if (!response.ok) throw new Error((await response.text()) || `The studio answered with status ${response.status}.`);
  return response;
}

export const get = async <T>(path: string): Promise<T> => (await call(path)).json();

export const send = (method: string, path: string, body: unknown, signal?: AbortSignal) =>
  call(path, { method, signal, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

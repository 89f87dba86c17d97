import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { connection } from "../growth/socket";

/** Shows its child once `load` has given it something, or says why not. A load that failed is tried again on reconnecting. */
export function Loaded<T>({ load, children }: { load: () => Promise<T>; children: (loaded: T) => ComponentChildren }) {
  const state = useSignal<{ loaded: T } | Error | null>(null);
  useEffect(() => {
    const settle = (result: { loaded: T } | Error) => {
      state.value = result;
    };
    const start = () => load().then((loaded) => settle({ loaded }), settle);
    start();
    return connection.subscribe((now) => now === "open" && state.peek() instanceof Error && start());
  }, []);

  if (!(state.value instanceof Error)) return <>{state.value && children(state.value.loaded)}</>;
  return (
    <div class="empty">
      <p>{state.value.message}</p>
      <a class="button" href="#/gallery">
        Go to the gallery
      </a>
    </div>
  );
}

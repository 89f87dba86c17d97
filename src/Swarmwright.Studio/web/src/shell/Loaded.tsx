import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { connection } from "../growth/socket";

interface Props<T> {
  load: () => Promise<T>;
  /** It loads again whenever this changes. */
  again?: Signal<unknown>;
  /** Shown until then. */
  waiting?: ComponentChildren;
  children: (loaded: T) => ComponentChildren;
}

/** Shows its child once `load` has given it something, or says why not. A load that failed is tried again on reconnecting. */
export function Loaded<T>({ load, again, waiting, children }: Props<T>) {
  const state = useSignal<{ loaded: T } | Error | null>(null);
  useEffect(() => {
    let isLatest = true;
    const settle = (result: { loaded: T } | Error) => {
      if (isLatest) state.value = result;
    };
    const start = () => load().then((loaded) => settle({ loaded }), settle);
    start();
    const unsubscribe = connection.subscribe((now) => now === "open" && state.peek() instanceof Error && start());
    return () => {
      isLatest = false;
      unsubscribe();
    };
  }, [again?.value]);

  if (!(state.value instanceof Error)) return <>{state.value ? children(state.value.loaded) : waiting}</>;
  return (
    <div class="empty">
      <p>{state.value.message}</p>
      <a class="button" href="#/gallery">
        Go to the gallery
      </a>
    </div>
  );
}

import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { call } from "../server/api";

/** The server may have to grow a scene for its picture. One at a time leaves it, and the browser's few connections, free. */
let queue: Promise<unknown> = Promise.resolve();

/** A picture from the server, asked for when it is scrolled into sight. No content stands for a scene with a mistake. */
export function Thumbnail({ path }: { path: string }) {
  const frame = useRef<HTMLDivElement>(null);
  const state = useSignal<{ url?: string; excuse?: string }>({});

  useEffect(() => {
    const leaving = new AbortController();
    async function load() {
      try {
        const picture = await (await call(path, { signal: leaving.signal })).blob();
        state.value = picture.size > 0 ? { url: URL.createObjectURL(picture) } : { excuse: "This scene has a mistake." };
      } catch {
        state.value = { excuse: "No picture yet." };
      }
    }

    const sight = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      sight.disconnect();
      queue = queue.then(load);
    });
    if (frame.current) sight.observe(frame.current);
    return () => {
      sight.disconnect();
      leaving.abort();
      URL.revokeObjectURL(state.peek().url ?? "");
    };
  }, [path]);

  const { url, excuse = "Growing…" } = state.value;
  return (
    <div ref={frame} class="thumbnail stage">
      {url ? <img src={url} alt="" draggable={false} /> : <p class="empty">{excuse}</p>}
    </div>
  );
}

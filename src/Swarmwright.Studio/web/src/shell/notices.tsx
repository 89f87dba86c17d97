import { effect, signal } from "@preact/signals";
import { RequestError } from "../server/api";
import { IconButton } from "./controls";

interface Notice {
  text: string;
  action?: { label: string; run: () => void };
  /** A failure stays until it is dismissed or its page is left, and work until it is over. */
  kind?: "failure" | "work";
  /** The notice goes as soon as this is false. It runs again when a signal that it reads changes. */
  holds?: () => boolean;
}

const notices = signal<Notice[]>([]);

/** Shows a line in the corner. Returns the function that takes it away. */
export function notify(text: string, more: Omit<Notice, "text"> = {}): () => void {
  const notice = { text, ...more };
  notices.value = [...notices.peek().filter((other) => other.text !== text), notice].slice(-4);
  if (!notice.kind) setTimeout(() => dismiss(notice), notice.action ? 15_000 : 7000);
  return () => dismiss(notice);
}

export function notifyFailure(error: Error) {
  notify(error.message, { kind: "failure", holds: () => !(error instanceof RequestError) || error.stillHolds.value });
}

effect(() => {
  for (const notice of notices.value) if (notice.holds?.() === false) dismiss(notice);
});

addEventListener("hashchange", () => {
  notices.value = notices.peek().filter(({ kind, holds }) => kind !== "failure" && !holds);
});

function dismiss(notice: Notice) {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function Notices() {
  function act(notice: Notice) {
    dismiss(notice);
    notice.action?.run();
  }

  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div key={notice.text} class={`floating row ${notice.kind ?? ""}`}>
          <p>{notice.text}</p>
          {notice.action && (
            <button type="button" class="button" onClick={() => act(notice)}>
              {notice.action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}

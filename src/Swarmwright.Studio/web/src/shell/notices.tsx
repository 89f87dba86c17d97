import { signal } from "@preact/signals";
import { IconButton } from "./controls";

interface Notice {
  text: string;
  action?: { label: string; run: () => void };
  /** A failure stays until it is dismissed, and work until it is over. */
  kind?: "failure" | "work";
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
  notify(error.message, { kind: "failure" });
}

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

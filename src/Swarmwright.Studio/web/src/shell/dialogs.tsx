import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Choice, IconButton } from "./controls";
import { Notices } from "./notices";

const current = signal<{ title: string; content: ComponentChildren; close: () => void } | null>(null);

/** Shows a modal dialog until its content answers. Closing it gives undefined. */
export function ask<T>(title: string, content: (answer: (value: T) => void) => ComponentChildren): Promise<T | undefined> {
  current.peek()?.close();
  const focused = document.activeElement as HTMLElement | null;
  return new Promise((resolve) => {
    // An answer may come late, from a notice's button, when another dialog is open.
    const answer = (value?: T) => {
      if (current.peek() !== own) return;
      current.value = null;
      // The focus goes back once the dialog has gone, unless something has taken it by then.
      setTimeout(() => document.activeElement === document.body && focused?.focus());
      resolve(value);
    };
    const own = { title, content: content(answer), close: () => answer() };
    current.value = own;
  });
}

export function choose<T>(title: string, choices: { value: T; title: string; detail: string }[]): Promise<T | undefined> {
  return ask<T>(title, (answer) =>
    choices.map(({ value, ...words }) => <Choice key={words.title} {...words} onClick={() => answer(value)} />),
  );
}

/** For what cannot be undone. */
export const confirmDeletion = (title: string, loss: string) =>
  choose(title, [
    { value: false, title: "Keep it", detail: "Nothing changes." },
    { value: true, title: "Delete it", detail: loss },
  ]);

// A dialog belongs to its page, which the browser's Back button can leave.
addEventListener("hashchange", () => current.peek()?.close());

const open = (dialog: HTMLDialogElement | null) => dialog?.showModal();

/** Nothing outside a modal dialog can be clicked, so the notices move into it. */
export function DialogAndNotices() {
  if (!current.value) return <Notices />;
  const { title, content, close } = current.value;
  return (
    <dialog key={title} ref={open} class="floating" aria-label={title} onCancel={close}>
      <header class="row">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" class="quiet push" onClick={close} />
      </header>
      {content}
      <Notices />
    </dialog>
  );
}

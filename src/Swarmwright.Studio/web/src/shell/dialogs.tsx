import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Choice, IconButton } from "./controls";

const current = signal<{ title: string; content: ComponentChildren; close: () => void } | null>(null);

/** Shows a modal dialog until its content answers. Closing it gives undefined. */
export function ask<T>(title: string, content: (answer: (value: T) => void) => ComponentChildren): Promise<T | undefined> {
  current.peek()?.close();
  const focused = document.activeElement as HTMLElement | null;
  return new Promise((resolve) => {
    const close = (value?: T) => {
      current.value = null;
      setTimeout(() => focused?.focus());
      resolve(value);
    };
    current.value = { title, content: content(close), close: () => close() };
  });
}

export function choose<T>(title: string, choices: { value: T; title: string; detail: string }[]): Promise<T | undefined> {
  return ask<T>(title, (answer) =>
    choices.map(({ value, ...words }) => <Choice key={words.title} {...words} onClick={() => answer(value)} />),
  );
}

const open = (dialog: HTMLDialogElement | null) => dialog?.showModal();

export function Dialogs() {
  if (!current.value) return null;
  const { title, content, close } = current.value;
  return (
    <dialog key={title} ref={open} class="floating" aria-label={title} onCancel={close}>
      <header class="row">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" class="quiet push" onClick={close} />
      </header>
      {content}
    </dialog>
  );
}

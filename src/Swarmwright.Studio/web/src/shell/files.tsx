import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { notifyFailure } from "./notices";

/** Files that come in, by a drop or from the system's dialog, and files that go out. */

type Take = (files: File[]) => Promise<void>;

interface Target {
  hint: string;
  take: Take;
}

const target = signal<Target | null>(null);
const dragDepth = signal(0);

/** While the calling component is shown, files that are dropped anywhere in the window go to `take`. */
export function useDrops(hint: string, take: Take) {
  useEffect(() => {
    const own = { hint, take };
    target.value = own;
    return () => {
      if (target.peek() === own) target.value = null;
    };
  }, []);
}

/** Opens the system's dialog. Cancelling it gives no files. */
export function askForFiles(multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple });
  input.click();
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
  });
}

export function pickFiles(take: Take) {
  askForFiles(true)
    .then((files) => (files.length > 0 ? take(files) : undefined))
    .catch(notifyFailure);
}

export function handOver(file: Blob, name: string) {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Makes the whole window take files. Its own target is for the pages that have none. */
export function DropZone(usual: Target) {
  useEffect(() => {
    const stop = new AbortController();
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
      const handle = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        dragDepth.value += { dragenter: 1, dragover: 0, dragleave: -1, drop: -dragDepth.value }[type];
        const files = [...event.dataTransfer.files];
        if (type === "drop" && files.length > 0) (target.peek() ?? usual).take(files).catch(notifyFailure);
      };
      // Captured, so that neither the editor nor the browser opens a dropped file by itself.
      addEventListener(type, handle, { capture: true, signal: stop.signal });
    }
    return () => stop.abort();
  }, []);

  return dragDepth.value > 0 ? (
    <div class="drop-veil">
      <h2 class="floating">{(target.value ?? usual).hint}</h2>
    </div>
  ) : null;
}

import { signal } from "@preact/signals";
import { Painter, type Subject } from "./Painter";

/**
 * Decides what is painted when. A view that has changed gets a draft at once. When all have been still for a moment, they are
 * refined one after another, and then nothing is painted at all.
 */

export interface Paintable {
  readonly canvas: HTMLCanvasElement;
  /** Null while there is nothing to show. */
  subjectToPaint(pixelRatio: number): Subject | null;
}

export const lacksWebGl = signal(false);

const stillness = 180;
const [all, changed, unrefined] = [new Set<Paintable>(), new Set<Paintable>(), new Set<Paintable>()];
let painter: Painter | undefined;
let refining: { view: Paintable; next: number } | undefined;
let lastChange = 0;
let isScheduled = false;

/** `data-paint` on the canvas says how far it is: stale, draft or fine. */
export function repaint(view: Paintable) {
  for (const set of [all, changed, unrefined]) set.add(view);
  view.canvas.dataset.paint = "stale";
  refining = undefined;
  schedule();
}

export function dismiss(view: Paintable) {
  for (const set of [all, changed, unrefined]) set.delete(view);
  refining = undefined;
}

function schedule() {
  if (!isScheduled && unrefined.size > 0 && !lacksWebGl.peek()) {
    isScheduled = true;
    requestAnimationFrame(work);
  }
}

function work() {
  isScheduled = false;
  try {
    painter ??= new Painter(() => all.forEach(repaint));
  } catch {
    lacksWebGl.value = true;
    return;
  }

  if (changed.size > 0) draft(painter);
  else if (performance.now() - lastChange > stillness) refine(painter);
  schedule();
}

function subjectToPaint(view: Paintable, painter: Painter) {
  const subject = view.subjectToPaint(painter.isSoftware ? 1 : Math.min(devicePixelRatio, 2));
  if (!subject) unrefined.delete(view);
  return subject;
}

/** Views that do not fit into this frame are the first in the next. */
function draft(painter: Painter) {
  const start = performance.now();
  for (const view of changed) {
    changed.delete(view);
    const subject = subjectToPaint(view, painter);
    if (!subject) continue;
    painter.paint(subject, 0, 0);
    view.canvas.dataset.paint = "draft";
    if (performance.now() - start > 12) break;
  }
  lastChange = performance.now();
}

function refine(painter: Painter) {
  const [first] = unrefined;
  if (!first) return;
  refining ??= { view: first, next: 0 };
  const { view, next } = refining;
  const subject = subjectToPaint(view, painter);
  const isSmall = view.canvas.width * view.canvas.height < 500_000;
  const [atOnce, total] = painter.isSoftware ? [1, 31] : [isSmall ? 8 : 2, 63];
  refining.next = Math.min(next + atOnce, total + 1);
  if (subject) painter.paint(subject, next, refining.next - 1);
  if (!subject || refining.next > total) {
    view.canvas.dataset.paint = "fine";
    unrefined.delete(view);
    refining = undefined;
  }
}

import { effect, untracked } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Part } from "../growth/picking";
import type { Shown } from "./Model";
import { lacksWebGl } from "./paintQueue";
import { type Sight, View } from "./View";

interface Props {
  label: string;
  /** Called again whenever a signal that it reads has changed. Like `isTile` and `onView`, it is taken once. */
  shown: () => Shown | null;
  isTile?: boolean;
  onView?: (view: View) => void;
  /** A click that was no drag, or Enter, which picks at the middle. */
  onPick?: (part: Part | null, sight: Sight) => void;
}

const moves: Record<string, [right: number, up: number, nearer?: number]> = {
  ArrowLeft: [10, 0],
  ArrowRight: [-10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
  "+": [0, 0, 1.2],
  "=": [0, 0, 1.2],
  "-": [0, 0, 1 / 1.2],
};

/** A 3D view that fills its parent. Any number of them share one WebGL context. */
export function Viewport({ label, shown, isTile, onView, onPick }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const view = useRef<View>(null);
  const pressed = useRef({ x: 0, y: 0 });

  useEffect(() => {
    if (!canvas.current) return;
    const own = new View(canvas.current, !isTile);
    view.current = own;
    onView?.(own);
    const stop = effect(() => {
      const now = shown();
      if (now?.growth.progress.value) untracked(() => own.show(now));
    });
    return () => {
      stop();
      own.dispose();
    };
  }, []);

  function pickAt(x: number, y: number) {
    if (view.current) onPick?.(view.current.partAt(x, y), view.current.sightAt(x, y));
  }

  function click(event: MouseEvent) {
    if (Math.hypot(event.clientX - pressed.current.x, event.clientY - pressed.current.y) < 4) {
      pickAt(event.offsetX, event.offsetY);
    }
  }

  function press(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey || !view.current) return;
    const { clientWidth, clientHeight } = view.current.canvas;
    if (event.key === "Enter") pickAt(clientWidth / 2, clientHeight / 2);
    if (event.key in moves) {
      view.current.turn(...moves[event.key]);
      event.preventDefault();
    }
  }

  return lacksWebGl.value ? (
    <p class="empty">This browser gives the studio no WebGL 2, so it cannot draw in 3D. Editing and downloads still work.</p>
  ) : (
    <canvas
      ref={canvas}
      class="viewport"
      tabIndex={0}
      aria-label={label}
      onPointerDown={(event) => Object.assign(pressed.current, { x: event.clientX, y: event.clientY })}
      onClick={click}
      onKeyDown={press}
    />
  );
}

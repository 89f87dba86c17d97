import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { useSize } from "../../shell/size";
import { isDark } from "../../shell/theme";
import { type Drawing, draw, nodeAt } from "./drawing";
import type { Frame } from "./frame";
import type { GraphFrames } from "./GraphFrames";

const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-20, 0],
  ArrowRight: [20, 0],
  ArrowUp: [0, -20],
  ArrowDown: [0, 20],
};

interface Props {
  watch: GraphFrames;
  label: string;
  turns: boolean;
  /** It is drawn again whenever a signal that this reads has changed. */
  view: (frame: Frame, width: number, height: number) => Drawing;
}

/** One of the three views. A click picks a node, and a drag turns every view that is in 3D. */
export function GraphCanvas({ watch, label, turns, view }: Props) {
  const [canvas, drawn, dragged] = [useRef<HTMLCanvasElement>(null), useRef<Drawing | null>(null), useRef(0)];
  const size = useSize(canvas);

  useSignalEffect(() => {
    const [{ width, height }, frame, pen] = [size.value, watch.frame.value, canvas.current?.getContext("2d")];
    if (!pen || !frame || width === 0) return;
    const style = getComputedStyle(pen.canvas);
    Object.assign(pen.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    pen.canvas.dataset.theme = isDark.value ? "dark" : "light";
    pen.scale(devicePixelRatio, devicePixelRatio);
    drawn.current = view(frame, width, height);
    draw(pen, drawn.current, (name) => style.getPropertyValue(`--${name}`));
  });

  function turn(right: number, down: number) {
    const { azimuth, elevation } = watch.angles;
    if (turns) watch.turn.value = { azimuth: azimuth - right / 2, elevation: Math.min(Math.max(elevation + down / 2, -90), 90) };
  }

  function pick({ offsetX, offsetY }: MouseEvent) {
    if (!drawn.current || dragged.current > 4) return;
    watch.picked.value = drawn.current.frame.nodes[nodeAt(drawn.current, offsetX, offsetY)]?.id ?? null;
  }

  return (
    <canvas
      ref={canvas}
      class={turns ? "turns" : ""}
      aria-label={turns ? `${label}. Arrow keys turn it.` : label}
      tabIndex={turns ? 0 : -1}
      onPointerDown={(event) => {
        dragged.current = 0;
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ buttons, movementX, movementY }) => {
        if (buttons !== 1) return;
        dragged.current += Math.hypot(movementX, movementY);
        turn(movementX, movementY);
      }}
      onKeyDown={({ key }) => key in arrows && turn(...arrows[key])}
      onClick={pick}
    />
  );
}

import "./chart.css";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { useSize } from "../shell/size";

/** From seconds and values to pixels. */
export interface Scales {
  x: (time: number) => number;
  y: (value: number) => number;
  line: (values: number[], timeOf: (index: number) => number) => string;
}

interface Props {
  label: string;
  seconds: number;
  /** The highest value on the axis. */
  top: number;
  /** The pointer went down or, with `isDrag`, moved on. Time and value are within the axes. */
  onPoint: (time: number, value: number, isDrag: boolean) => void;
  onKeyDown?: (event: KeyboardEvent) => void;
  children: (scales: Scales) => ComponentChildren;
}

const margin = { left: 40, right: 14, top: 10, bottom: 24 };

export const clamp = (value: number, most: number) => Math.min(Math.max(value, 0), most);

/** Round values from 0 to `end`, at most about `most` of them. */
function ticks(end: number, most: number) {
  const least = end / Math.max(most, 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const gap = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  return Array.from({ length: Math.floor(end / gap + 1e-9) + 1 }, (_, index) => Number((index * gap).toPrecision(6)));
}

/** Axes for a neighborhood over time. It fills its parent, and is drawn in pixels so that text keeps its size. */
export function Chart({ label, seconds, top, onPoint, onKeyDown, children }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);

  const [across, up] = [size.value.width - margin.left - margin.right, size.value.height - margin.top - margin.bottom];
  const x = (time: number) => margin.left + (time / seconds) * across;
  const y = (value: number) => margin.top + (1 - value / top) * up;
  const line: Scales["line"] = (values, timeOf) =>
    values.map((value, index) => `${x(timeOf(index)).toFixed(1)},${y(value).toFixed(1)}`).join(" ");

  function point(event: PointerEvent) {
    const svg = event.currentTarget as SVGElement;
    const isDrag = event.type === "pointermove";
    if (isDrag ? !svg.hasPointerCapture(event.pointerId) : event.button !== 0) return;
    svg.setPointerCapture(event.pointerId);
    const box = svg.getBoundingClientRect();
    const [right, down] = [(event.clientX - box.left - margin.left) / across, (event.clientY - box.top - margin.top) / up];
    onPoint(clamp(right, 1) * seconds, clamp(1 - down, 1) * top, isDrag);
  }

  return (
    <div ref={frame} class="chart">
      {across > 0 && up > 0 && (
        <svg
          role="application"
          aria-label={label}
          tabindex={onKeyDown && 0}
          onPointerDown={point}
          onPointerMove={point}
          onKeyDown={onKeyDown}
        >
          {ticks(top, up / 36).map((value) => (
            <g key={value}>
              <line class="rule-line" x1={x(0)} x2={x(seconds)} y1={y(value)} y2={y(value)} />
              <text x={x(0) - 8} y={y(value) + 4} text-anchor="end">
                {value}
              </text>
            </g>
          ))}
          {ticks(seconds, across / 56).map((time) => (
            <text key={time} x={x(time)} y={y(0) + 18} text-anchor={time > seconds * 0.98 ? "end" : "middle"}>
              {time} s
            </text>
          ))}
          {children({ x, y, line })}
        </svg>
      )}
    </div>
  );
}

import { useRef } from "preact/hooks";
import { useSize } from "../../shell/size";
import type { Design } from "../../store/runs";
import { amount } from "../../store/terms";
import { type Brushes, type Dimension, shareOf, valueAtShare } from "./scales";

/** In pixels. Axes that would stand closer than `leastGap` scroll sideways. */
const [top, length, below, leastGap, letterWidth, shortestDrag] = [54, 120, 24, 72, 6.2, 3];

const keySteps: Record<string, number> = { ArrowUp: 0.05, ArrowRight: 0.05, ArrowDown: -0.05, ArrowLeft: -0.05 };

type Brush = Brushes[string];

interface Props {
  dimensions: Dimension[];
  designs: Design[];
  brushed: Design[];
  brushes: Brushes;
  /** Undefined clears the brush. `isDone` is false while it is being dragged. */
  brush: (name: string, to: Brush | undefined, isDone: boolean) => void;
  chosen: Design;
  choose: (design: Design) => void;
}

const yOf = (dimension: Dimension, value: number) => top + length * (1 - Math.min(Math.max(shareOf(dimension, value), 0), 1));

/** Parallel coordinates: each design is a line through all axes. */
export function ParallelAxes({ dimensions, designs, brushed, brushes, brush, chosen, choose }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const letters = Math.max(...dimensions.flatMap(headingOf).map((line) => line.length));
  const gap = Math.max(useSize(frame).value.width / dimensions.length, letters * letterWidth, leastGap);
  const xOf = (index: number) => gap * (index + 0.5);
  const isIn = new Set(brushed);
  const kindOf = (design: Design) => (design.id === chosen.id ? 2 : isIn.has(design) ? 1 : 0);
  const pathOf = (design: Design) =>
    `M${dimensions.map((dimension, index) => `${xOf(index)} ${yOf(dimension, dimension.read(design))}`).join("L")}`;

  return (
    <div ref={frame} class="parallel">
      <svg width={Math.floor(gap * dimensions.length)} height={top + length + below} aria-label="Parallel coordinates">
        {[...designs]
          .sort((a, b) => kindOf(a) - kindOf(b))
          .map((design) => (
            <g key={design.id} class={["line outside", "line", "line chosen"][kindOf(design)]} onPointerUp={() => choose(design)}>
              <title>Design {design.id}</title>
              <path class="reach" d={pathOf(design)} />
              <path d={pathOf(design)} />
            </g>
          ))}
        {dimensions.map((dimension, index) => (
          <g key={dimension.name} class={`axis ${dimension.kind}`} transform={`translate(${xOf(index)} 0)`}>
            <Axis dimension={dimension} own={brushes[dimension.name]} brush={(to, isDone) => brush(dimension.name, to, isDone)} />
          </g>
        ))}
      </svg>
    </div>
  );
}

function Axis(props: { dimension: Dimension; own?: Brush; brush: (to: Brush | undefined, isDone: boolean) => void }) {
  const { dimension, own, brush } = props;
  const { name, low, high, words } = dimension;
  const [from, to] = own ?? [low, high];
  const inWords = (value: number) => words?.[Math.round(value)] ?? amount(value);
  const drag = useRef<{ start: number; moved?: Brush }>(null);
  const pixelOf = (event: PointerEvent) => event.clientY - (event.currentTarget as Element).getBoundingClientRect().top - 8;

  function press(event: PointerEvent) {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const start = pixelOf(event);
    const isInside = own && start > yOf(dimension, to) - top && start < yOf(dimension, from) - top;
    drag.current = { start, moved: isInside ? own : undefined };
  }

  /** A drag from inside the brush moves it, any other draws a new one, and a click clears it. */
  function follow(event: PointerEvent, isDone: boolean) {
    if (!drag.current) return;
    const [{ start, moved }, now] = [drag.current, pixelOf(event)];
    const shares =
      moved?.map((end) => shareOf(dimension, end) + (start - now) / length) ?? [start, now].map((y) => 1 - y / length);
    const ends: Brush = [valueAtShare(dimension, Math.min(...shares)), valueAtShare(dimension, Math.max(...shares))];
    const isClick = Math.abs(now - start) < shortestDrag;
    if (isDone) drag.current = null;
    brush(isClick ? (isDone ? undefined : moved) : ends, isDone);
  }

  function nudge(event: KeyboardEvent, end: number) {
    if (event.key === "Escape") brush(undefined, true);
    if (!(event.key in keySteps)) return;
    event.preventDefault();
    const value = valueAtShare(dimension, shareOf(dimension, [from, to][end]) + keySteps[event.key]);
    brush(end === 0 ? [Math.min(value, to), to] : [from, Math.max(value, from)], true);
  }

  const [heading, subheading] = headingOf(dimension);
  return (
    <>
      <title>{name}</title>
      <text class="name" y={14}>
        {heading}
      </text>
      <text y={28}>{subheading}</text>
      <path d={`M0 ${top}v${length}`} />
      {high > low ? (
        <>
          <text y={top - 8}>{inWords(high)}</text>
          <text y={top + length + 16}>{inWords(low)}</text>
          {own && (
            <rect class="brush" x={-7} width={14} y={yOf(dimension, to)} height={yOf(dimension, from) - yOf(dimension, to)} />
          )}
          {[from, to].map((value, end) => (
            <g
              key={end}
              class={`end ${own ? "" : "unused"}`}
              transform={`translate(0 ${yOf(dimension, value)})`}
              role="slider"
              tabindex={0}
              aria-label={`${end === 0 ? "Lowest" : "Highest"} ${name}`}
              aria-valuenow={value}
              onKeyDown={(event) => nudge(event, end)}
            >
              <path d="M-7 0h14" />
              <text x={11} y={end === 0 ? 5 : 2}>
                {value !== low && value !== high && inWords(value)}
              </text>
            </g>
          ))}
          <rect
            class="track"
            data-axis={name}
            x={-14}
            width={28}
            y={top - 8}
            height={length + 16}
            onPointerDown={press}
            onPointerMove={(event) => follow(event, false)}
            onPointerUp={(event) => follow(event, true)}
          />
        </>
      ) : (
        <text y={top - 8}>all {inWords(low)}</text>
      )}
    </>
  );
}

/** Two lines. A gene's path is long, and its last word says the most. */
function headingOf({ name, note }: Dimension) {
  const [, start, end] = /^(?:agents\.)?(?:(.*)\.)?(\D[^.]*(?:\.\d+)*)$/.exec(name) ?? [];
  return [end ?? name, start ?? note];
}

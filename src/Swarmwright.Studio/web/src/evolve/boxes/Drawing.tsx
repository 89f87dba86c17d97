import { useRef } from "preact/hooks";
import { type BuildArea, confined, leastSide, perAxis, type TargetBox } from "./boxes";

/** The axes that run to the right and up in each view, as a draftsman has them. North is -z. */
export const views = {
  Front: { right: 0, up: 1, signs: [1, 1] },
  Side: { right: 2, up: 1, signs: [-1, 1] },
  Top: { right: 0, up: 2, signs: [1, -1] },
};

interface Props {
  view: (typeof views)[keyof typeof views];
  plot: BuildArea;
  boxes: TargetBox[];
  chosen: number;
  onChoose: (index: number) => void;
  /** `drag` is the same for all changes of one drag. */
  onChange: (box: TargetBox, drag: object) => void;
}

/** Which edges a handle moves, across and up: -1 the lower, 1 the upper, 0 neither. */
const handles = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y])).filter(([x, y]) => x || y);

/** The world from one side. Boxes are dragged by their faces and resized by their handles, in steps of a hundredth of it. */
export function Drawing({ view, plot, boxes, chosen, onChoose, onChange }: Props) {
  const { world } = plot;
  const axes = [view.right, view.up];
  const side = Math.max(...axes.map((axis) => world.max[axis] - world.min[axis]));
  const unit = 10 ** Math.round(Math.log10(side / 10));
  const drag = useRef<{ box: TargetBox; from: number[]; edges?: number[] }>(null);

  function pointOf(event: PointerEvent) {
    const matrix = (event.currentTarget as SVGGraphicsElement).getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix);
    return [x, y];
  }

  function grab(event: PointerEvent, index: number, edges?: number[]) {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    drag.current = { box: boxes[index], from: pointOf(event), edges };
    onChoose(index);
  }

  function move(event: PointerEvent) {
    if (!drag.current) return;
    const { box, from, edges } = drag.current;
    const by = pointOf(event).map((to, index) => (Math.round(((to - from[index]) / unit) * 10) * unit) / 10);
    const shift = (axis: number, edge: number) => {
      const index = axes.indexOf(axis);
      return index >= 0 && (!edges || edges[index] === edge) ? by[index] : 0;
    };
    const [min, max] = [perAxis((axis) => box.min[axis] + shift(axis, -1)), perAxis((axis) => box.max[axis] + shift(axis, 1))];
    const resized = {
      min: perAxis((axis) => Math.max(Math.min(min[axis], box.max[axis] - leastSide), world.min[axis])),
      max: perAxis((axis) => Math.min(Math.max(max[axis], box.min[axis] + leastSide), world.max[axis])),
    };
    onChange(confined({ ...box, ...(edges ? resized : { min, max }) }, world), drag.current);
  }

  const release = () => {
    drag.current = null;
  };
  const rectangle = ({ min, max }: TargetBox) => {
    const [x, y] = axes.map((axis) => min[axis]);
    return { x, y, width: max[view.right] - x, height: max[view.up] - y };
  };
  const whole = rectangle(world);
  const lines = (from: number, length: number) =>
    Array.from({ length: Math.floor(length / unit) + 1 }, (_, line) => (Math.ceil(from / unit) + line) * unit).filter(
      (at) => at <= from + length,
    );
  const grid = [
    ...lines(whole.x, whole.width).map((x) => `M${x} ${whole.y}v${whole.height}`),
    ...lines(whole.y, whole.height).map((y) => `M${whole.x} ${y}h${whole.width}`),
  ];
  const [own, knob, margin] = [boxes[chosen] && rectangle(boxes[chosen]), side / 50, side / 40];
  const top = view.signs[1] > 0 ? -whole.y - whole.height : whole.y;

  // The smaller lie on top, so that each can be reached.
  const stacked = boxes
    .map((box, index) => ({ index, ...rectangle(box) }))
    .sort((a, b) => b.width * b.height - a.width * a.height);
  return (
    <svg
      class="drawing"
      role="img"
      aria-label="Drawing of the boxes"
      viewBox={`${whole.x - margin} ${top - margin} ${whole.width + 2 * margin} ${whole.height + 2 * margin}`}
    >
      <g
        transform={`scale(${view.signs[0]} ${-view.signs[1]})`}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={release}
      >
        <rect class="world" {...whole} />
        <path class="grid" d={grid.join("")} />
        {view.up === 1 && <path class="ground" d={`M${whole.x} 0h${whole.width}`} />}
        {stacked.map(({ index, ...place }) => (
          <rect
            key={index}
            class={index === chosen ? "box chosen" : "box"}
            {...place}
            onPointerDown={(event) => grab(event, index)}
          />
        ))}
        {plot.firstCubes.map((cube, index) => (
          <rect key={`first ${index}`} class="first" {...rectangle(cube)} />
        ))}
        {own &&
          handles.map(([x, y]) => (
            <rect
              key={`${x} ${y}`}
              class="handle"
              data-edges={`${x} ${y}`}
              style={{
                cursor: !y
                  ? "ew-resize"
                  : !x
                    ? "ns-resize"
                    : x * y * view.signs[0] * view.signs[1] > 0
                      ? "nesw-resize"
                      : "nwse-resize",
              }}
              x={own.x + ((x + 1) * own.width + (x - 1) * knob) / 2}
              y={own.y + ((y + 1) * own.height + (y - 1) * knob) / 2}
              width={knob}
              height={knob}
              onPointerDown={(event) => grab(event, chosen, [x, y])}
            />
          ))}
      </g>
    </svg>
  );
}

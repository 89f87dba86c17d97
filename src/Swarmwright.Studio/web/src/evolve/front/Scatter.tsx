import { useRef } from "preact/hooks";
import { useSize } from "../../shell/size";
import { type Design, picturePath } from "../../store/runs";
import { Thumbnail } from "../../store/Thumbnail";
import { amount } from "../../store/terms";
import { type Dimension, placePictures, shareOf, ticksOf } from "./scales";

const margin = { left: 56, right: 8, top: 8, bottom: 22 };

/** The server grows each picture's design, so there are few. */
const mostPictures = 24;

const moves: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

interface Props {
  run: number;
  across: Dimension;
  up: Dimension;
  designs: Design[];
  brushed: Design[];
  chosen: Design;
  choose: (design: Design) => void;
}

/** Every design is a dot. Those that are brushed have their picture beside it, as far as there is room. */
export function Scatter({ run, across, up, designs, brushed, chosen, choose }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame).value;
  const area = { x: width - margin.left - margin.right, y: height - margin.top - margin.bottom };
  const size = Math.round(Math.min(Math.max(Math.min(area.x / 6, area.y / 4.5), 56), 112));
  const padding = size * 0.6;
  const x = (value: number) => padding + shareOf(across, value) * (area.x - 2 * padding);
  const y = (value: number) => area.y - padding - shareOf(up, value) * (area.y - 2 * padding);
  const pointOf = (design: Design) => ({ x: x(across.read(design)), y: y(up.read(design)) });
  const labelOf = (design: Design) =>
    `Design ${design.id}, ${across.name} ${amount(across.read(design))}, ${up.name} ${amount(up.read(design))}`;

  // The ends come first, and then the older designs, so that most pictures stay while the front moves.
  const inOrder = [...brushed].sort((a, b) => across.read(a) - across.read(b));
  const wanted = [...new Set([...inOrder.slice(0, 1), ...inOrder.slice(-1), ...[...brushed].sort((a, b) => a.id - b.id)])];
  const pictures = placePictures(wanted.map(pointOf), size, area)
    .flatMap((place, index) => (place ? [{ design: wanted[index], place }] : []))
    .slice(0, mostPictures);

  function move(event: KeyboardEvent) {
    if (!(event.key in moves)) return;
    event.preventDefault();
    const next = inOrder[Math.max(inOrder.findIndex(({ id }) => id === chosen.id) + moves[event.key], 0)];
    if (next) choose(next);
  }

  const isIn = new Set(brushed);
  const at = (point: { x: number; y: number }) => `left: ${margin.left + point.x}px; top: ${margin.top + point.y}px`;
  return (
    <div
      ref={frame}
      class="scatter"
      style={`--size: ${size}px`}
      role="toolbar"
      aria-label="Designs on the front"
      onKeyDown={move}
    >
      {width > 0 && (
        <>
          <svg width={width} height={height} aria-hidden="true">
            <g transform={`translate(${margin.left} ${margin.top})`}>
              {ticksOf(across, Math.max(area.x / 110, 2)).map((tick) => (
                <g key={tick}>
                  <path class="grid" d={`M${x(tick)} 0V${area.y}`} />
                  <text x={x(tick)} y={area.y + 15} text-anchor="middle">
                    {amount(tick, 6)}
                  </text>
                </g>
              ))}
              {ticksOf(up, Math.max(area.y / 80, 2)).map((tick) => (
                <g key={tick}>
                  <path class="grid" d={`M0 ${y(tick)}H${area.x}`} />
                  <text x={-6} y={y(tick) + 4} text-anchor="end">
                    {amount(tick, 6)}
                  </text>
                </g>
              ))}
              {pictures.map(({ design, place }) => (
                <path key={design.id} class="leader" d={`M${place.x} ${place.y}L${pointOf(design).x} ${pointOf(design).y}`} />
              ))}
            </g>
          </svg>
          {designs.map((design) => (
            <button
              key={design.id}
              type="button"
              class={`dot ${isIn.has(design) ? "" : "outside"}`}
              style={at(pointOf(design))}
              tabIndex={-1}
              title={labelOf(design)}
              aria-pressed={design.id === chosen.id}
              onClick={() => choose(design)}
            />
          ))}
          {pictures.map(({ design, place }) => (
            <button
              key={design.id}
              type="button"
              class="design-tile"
              style={at(place)}
              title={labelOf(design)}
              aria-label={`Picture of design ${design.id}`}
              aria-pressed={design.id === chosen.id}
              onClick={() => choose(design)}
            >
              <Thumbnail path={picturePath(run, design)} />
            </button>
          ))}
        </>
      )}
    </div>
  );
}

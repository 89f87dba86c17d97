import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Axis, Design } from "../store/runs";
import { plain } from "../yaml/assistance";

/** Neighboring bins are joined where an axis has more. */
const mostPlaces = 10;

interface Props {
  axes: Axis[];
  designs: Design[];
  meanings: Record<string, string>;
  tile: (design: Design) => ComponentChildren;
}

/** The archive along two of its measures. A place shows its fittest design, whatever the other measures say. */
export function Archive({ axes, designs, meanings, tile }: Props) {
  const shown = useSignal([0, 1]);
  const [across, up] = shown.value.map((index) => scaleOf(axes[index], index));
  const fittest = new Map([...designs].reverse().map((design) => [`${across.placeOf(design)} ${up.placeOf(design)}`, design]));

  function chooser(side: number, label: string) {
    function show(index: number) {
      const next = [...shown.value];
      if (next[1 - side] === index) next[1 - side] = next[side];
      next[side] = index;
      shown.value = next;
    }

    return (
      <label>
        <span class="soft">{label}</span>
        <select
          aria-label={label}
          class="field"
          value={shown.value[side]}
          onChange={(event) => show(Number(event.currentTarget.value))}
        >
          {axes.map(({ name }, index) => (
            <option key={name} value={index}>
              {name}
            </option>
          ))}
        </select>
        <span class="soft">{plain(meanings[axes[shown.value[side]].name])}</span>
      </label>
    );
  }

  return (
    <div class="archive">
      <div class="places" style={`--columns: ${across.ranges.length}; --rows: ${up.ranges.length}`}>
        {up.ranges
          .map((range, row) => [
            <span key={`row ${row}`} class="range upright">
              {range}
            </span>,
            ...across.ranges.map((_, column) => {
              const design = fittest.get(`${column} ${row}`);
              return design ? tile(design) : <div key={`${column} ${row}`} class="vacant" title="No design of this kind yet" />;
            }),
          ])
          .reverse()
          .flat()}
        <span />
        {across.ranges.map((range, column) => (
          <span key={`column ${column}`} class="range">
            {range}
          </span>
        ))}
      </div>
      <footer>
        {chooser(0, "Across")}
        {axes.length > 1 && chooser(1, "Up")}
      </footer>
    </div>
  );
}

/** An archive with one measure has no second axis, and is one row. */
function scaleOf(axis: Axis | undefined, index: number) {
  if (!axis) return { ranges: [""], placeOf: () => 0 };
  const perPlace = Math.ceil(axis.bins / mostPlaces);
  const edge = (place: number) =>
    Number((axis.min + ((axis.max - axis.min) * Math.min(place * perPlace, axis.bins)) / axis.bins).toFixed(2));
  return {
    ranges: Array.from({ length: Math.ceil(axis.bins / perPlace) }, (_, place) => `${edge(place)} to ${edge(place + 1)}`),
    placeOf: (design: Design) => Math.floor((design.bins?.[index] ?? 0) / perPlace),
  };
}

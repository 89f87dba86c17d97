import "./front.css";
import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { SavedItem } from "../../saving/SavedItem";
import { Loaded } from "../../shell/Loaded";
import { count, figure } from "../../shell/wording";
import type { Design, Results } from "../../store/runs";
import { ParallelAxes } from "./ParallelAxes";
import { Scatter } from "./Scatter";
import { type Brushes, dimensionsOf, isBrushed } from "./scales";

interface Props {
  run: number;
  results: Results;
  chosen: Design;
  choose: (design: Design) => void;
}

/** The best trade-offs of a run, in two charts that share their brushes and their choice. */
export function Front(props: Props) {
  const load = () => new SavedItem({ kind: "form", id: `front-${props.run}` }, "the view of the front").load();
  return <Loaded load={load}>{(item) => <Charts {...props} item={item} />}</Loaded>;
}

function Charts({ run, results, chosen, choose, item }: Props & { item: SavedItem }) {
  useEffect(() => item.watch(), []);
  const dimensions = useMemo(() => dimensionsOf(results), [results]);
  const dragged = useSignal<Brushes | null>(null);
  const brushes: Brushes = dragged.value ?? JSON.parse(item.fields.value.brushes ?? "{}");
  const designs = results.front;
  const brushed = designs.filter((design) => isBrushed(design, dimensions, brushes));
  const choices = dimensions.filter(({ words }) => !words);
  const [across, up] = ["across", "up"].map(
    (side, index) => choices.find(({ name }) => name === item.fields.value[side]) ?? choices[index],
  );

  function brush(name: string, to: Brushes[string] | undefined, isDone: boolean) {
    const next = JSON.stringify({ ...brushes, [name]: to });
    if (isDone) item.set({ brushes: next });
    dragged.value = isDone ? null : JSON.parse(next);
  }

  const chooser = (side: "across" | "up", label: string, shown: typeof across) => (
    <label class="row">
      <span class="soft">{label}</span>
      <select
        class="field"
        aria-label={label}
        value={shown.name}
        onChange={(event) => item.set({ [side]: event.currentTarget.value })}
      >
        {choices.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <span class="soft">{shown.note}</span>
    </label>
  );

  const shared = { designs, brushed, chosen, choose };
  return (
    <div class="front">
      {chooser("up", "Up", up)}
      <Scatter {...shared} {...{ run, across, up }} />
      {chooser("across", "Across", across)}
      <header class="row">
        {Object.keys(brushes).length > 0 ? (
          <>
            <b role="status">
              {figure(brushed.length)} of {count(designs.length, "design")}
            </b>
            <button type="button" class="button quiet" onClick={() => item.set({ brushes: undefined })}>
              Show all
            </button>
          </>
        ) : (
          <span class="soft">Each line is a design. Drag along an axis to keep only those that pass there.</span>
        )}
      </header>
      <ParallelAxes {...shared} {...{ dimensions, brushes, brush }} />
    </div>
  );
}

import { get } from "../server/api";
import { type Listing, loadDesign } from "../store/designs";
import { runs } from "../store/runs";
import type { Founder } from "./Plan";

/** An origin is "" for random designs, `run/ID`, `run/ID/DESIGN`, `design/ID` or `example/NAME`. */
export async function foundersOf(origin: string): Promise<Founder[]> {
  const [kind, id, design] = origin.split("/");
  if (kind === "run") return [{ run: Number(id), design: design ? Number(design) : undefined }];
  return kind ? [{ scene: await (kind === "design" ? loadDesign(id) : get(`examples/${id}`)) }] : [];
}

/** Chooses what a run starts from. */
export function Founders(props: { origin: { value: string }; first: string; scenes: Listing; hasScene: boolean }) {
  const { origin, first, scenes, hasScene } = props;
  const [, run, design] = first.split("/");
  const scored = runs.value?.filter(({ best }) => best !== null) ?? [];
  const groups: Record<string, [value: string, title: string][]> = {
    "The results of a run": scored.map(({ id, name }) => [`run/${id}`, name]),
    "Your designs": scenes.designs.filter(({ canFound }) => canFound).map(({ id, name }) => [`design/${id}`, name]),
    Examples: scenes.examples.filter(({ canFound }) => canFound).map(({ name }) => [`example/${name}`, name]),
  };
  return (
    <label class="labeled wide">
      <span>Start from</span>
      <select
        class="field"
        value={origin.value}
        onChange={(event) => {
          origin.value = event.currentTarget.value;
        }}
      >
        <option value="">{hasScene ? "The scene" : "Random designs"}</option>
        {design && (
          <option value={first}>
            Design {design} of {scored.find(({ id }) => `${id}` === run)?.name}
          </option>
        )}
        {Object.entries(groups)
          .filter(([, options]) => options.length > 0)
          .map(([label, options]) => (
            <optgroup key={label} label={label}>
              {options.map(([value, title]) => (
                <option key={value} value={value}>
                  {title}
                </option>
              ))}
            </optgroup>
          ))}
      </select>
    </label>
  );
}

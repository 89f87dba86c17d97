import { removeKey, setValue, valueAt } from "../yaml/spans";
import type { YamlText } from "../yaml/YamlText";

const path = ["print", "scale"];
const usual = ["1:1", "1:2", "1:5", "1:10", "1:20", "1:50", "1:100", "1:200", "1:500"];

/** The scale of a print. Only a scene with units can have one. */
export function ScaleSetting({ yaml }: { yaml: YamlText }) {
  const written = valueAt(yaml.values.value, path);
  const scale = typeof written === "string" ? written : "";
  const isOffered = scale !== "" || valueAt(yaml.values.value, ["units"]) !== undefined;
  const choose = (to: string) => yaml.change((text) => (to ? setValue(text, path, JSON.stringify(to)) : removeKey(text, path)));

  return (
    <div class={`setting ${scale ? "" : "inherited"}`} data-key="scale">
      <span>Scale</span>
      <select
        class="field wide"
        aria-label="Scale"
        disabled={!isOffered}
        value={scale}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value="">{isOffered ? "None: by size" : "Needs “units” in the text"}</option>
        {[...new Set([...usual, scale])].filter(Boolean).map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    </div>
  );
}

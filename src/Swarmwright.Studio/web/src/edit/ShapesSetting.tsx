import { removeKey, setValue, valueAt } from "../yaml/spans";
import type { YamlText } from "../yaml/YamlText";

const path = ["print", "shapes"];
const isText = (value: unknown): value is string => typeof value === "string";

/** Which of the site's shapes are fused with a print. Only one with a name can be. */
export function ShapesSetting({ yaml }: { yaml: YamlText }) {
  const chosen = [valueAt(yaml.values.value, path)].flat().filter(isText);
  const named = [valueAt(yaml.values.value, ["site"])]
    .flat()
    .filter((shape) => valueAt(shape, ["ground"]) === undefined)
    .map((shape) => valueAt(shape, ["name"]))
    .filter(isText);
  const names = [...new Set([...named, ...chosen])];

  function toggle(name: string) {
    const now = names.filter((other) => chosen.includes(other) !== (other === name));
    yaml.change((text) => (now.length > 0 ? setValue(text, path, JSON.stringify(now)) : removeKey(text, path)));
  }

  return (
    <div class={`setting ${chosen.length > 0 ? "" : "inherited"}`} data-key="shapes">
      <span>Shapes</span>
      <fieldset class="shapes row wide" aria-label="Shapes to print with it">
        {names.length === 0 && <small class="soft wide">Needs a site shape with a “name”</small>}
        {names.map((name) => (
          <button key={name} type="button" class="button quiet" aria-pressed={chosen.includes(name)} onClick={() => toggle(name)}>
            <span class="clipped">{name}</span>
          </button>
        ))}
      </fieldset>
    </div>
  );
}

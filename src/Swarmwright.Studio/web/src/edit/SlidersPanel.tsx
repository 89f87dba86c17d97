import "./sliders.css";
import { useSignal } from "@preact/signals";
import { pickFiles } from "../shell/files";
import { Icon } from "../shell/Icon";
import { plain } from "../yaml/assistance";
import { type Schema, schemasAt } from "../yaml/schema";
import { setValue, valueAt } from "../yaml/spans";
import { takeFiles } from "./drops";
import { FreeSummary } from "./FreeSetting";
import type { OpenDesign } from "./OpenDesign";
import { ScaleSetting } from "./ScaleSetting";
import { isSettable, Setting } from "./Setting";
import { ShapesSetting } from "./ShapesSetting";

export function SlidersPanel({ work }: { work: OpenDesign }) {
  const { yaml, keys } = work;
  const pointedAt = useSignal("");
  const [values, scene] = [yaml.values.value, work.growth.value?.scene];
  if (!values) return <p class="empty">The sliders come back when the text can be read again.</p>;

  const sceneKeys = keys.schema.properties ?? {};
  const keysUnder = (key: string) => schemasAt(keys.schema, [key]).find((schema) => schema.properties)?.properties ?? {};
  const [agentKeys, printKeys] = [keysUnder("defaults"), keysUnder("print")];
  const point = ({ target }: Event) => {
    pointedAt.value = (target as HTMLElement).closest<HTMLElement>("[data-key]")?.dataset.key ?? pointedAt.value;
  };
  const meaning = (agentKeys[pointedAt.value] ?? sceneKeys[pointedAt.value] ?? printKeys[pointedAt.value])?.description;
  const roll = () => yaml.change((text) => setValue(text, ["seed"], `${1 + Math.floor(Math.random() * 99_999)}`));

  return (
    <div class="sliders" onPointerOverCapture={point} onFocusCapture={point}>
      <div class="settings">
        <section>
          <Setting yaml={yaml} path={["seed"]} schema={sceneKeys.seed} inherited={scene?.seed ?? ""}>
            <button type="button" class="button" data-repeats onClick={roll}>
              <Icon name="dice" /> Try another
            </button>
          </Setting>
          <Setting
            yaml={yaml}
            path={["steps"]}
            schema={sceneKeys.steps}
            inherited={keys.sceneDefaults.steps ?? ""}
            usual={sliderOf(work, "steps")}
            free={work.free}
          />
        </section>
        <AgentSettings work={work} agentKeys={agentKeys} />
        <section>
          <h3>Print</h3>
          <ScaleSetting yaml={yaml} />
          {keys.sliders
            .filter(({ group, key }) => group === "Print" && key !== "scale")
            .filter(({ key }) => key !== "size" || valueAt(values, ["print", "size"]) || !valueAt(values, ["print", "scale"]))
            .map(({ key }) => (
              <Setting
                key={key}
                yaml={yaml}
                path={["print", key]}
                schema={printKeys[key]}
                inherited={keys.printDefaults[key] ?? ""}
                usual={sliderOf(work, key)}
              />
            ))}
          <ShapesSetting yaml={yaml} />
        </section>
        <section>
          <button type="button" class="button" onClick={() => pickFiles((files) => takeFiles(work, files))}>
            <Icon name="plus" /> Add a mesh to the site…
          </button>
        </section>
      </div>
      <FreeSummary work={work} />
      <p class="meaning soft">
        {meaning ? plain(meaning) : "Move a slider, and it grows again at once. Point at one to learn what it does."}
      </p>
    </div>
  );
}

function AgentSettings({ work, agentKeys }: { work: OpenDesign; agentKeys: Record<string, Schema> }) {
  const [values, types] = [work.yaml.values.value, work.growth.value?.scene.types ?? []];
  const names = Object.keys(valueAt(values, ["agents"]) ?? {});
  if (names.length === 0) return null;
  // A bred or evolved scene has no defaults: each type has all its keys, and the sliders for all types would do nothing.
  const wanted = work.type.value ?? (valueAt(values, ["defaults"]) === undefined ? names[0] : "");
  const chosen = names.length === 1 ? names[0] : names.includes(wanted) ? wanted : "";
  const grown = types.find((type) => type.name === chosen) ?? types[0];
  const colors: Record<string, string | undefined> = { color: grown?.color, late_color: grown?.lateColor };

  const isCubes = valueAt(values, ["cubes"]) !== undefined;
  const isGraph = valueAt(values, ["graph"]) !== undefined;
  const inUse = isCubes ? work.keys.cubeBuilderKeys : isGraph ? work.keys.graphNodeKeys : Object.keys(agentKeys);
  const settable = inUse.filter((key) => isSettable(key, agentKeys[key]));
  const sliders = work.keys.sliders.filter(({ key, group }) => inUse.includes(key) && group !== "More");
  const grouped = [...new Set(sliders.map(({ group }) => group))].map((title) => ({
    title: isCubes && title === "Trace" ? "Cubes" : title,
    keys: sliders.filter(({ group }) => group === title).map(({ key }) => key),
  }));
  const rest = settable.filter((key) => !grouped.some(({ keys }) => keys.includes(key)));

  function setting(key: string) {
    const shared = chosen ? valueAt(values, ["defaults", key]) : undefined;
    const inherited = typeof shared === "string" ? shared : (work.keys.agentDefaults[key] ?? colors[key] ?? "#888888");
    const path = chosen ? ["agents", chosen, key] : ["defaults", key];
    const exceptions = chosen ? [] : names.filter((name) => valueAt(values, ["agents", name, key]) !== undefined);
    return (
      <div key={path.join(" ")}>
        <Setting
          yaml={work.yaml}
          path={path}
          schema={agentKeys[key]}
          inherited={inherited}
          usual={sliderOf(work, key)}
          free={exceptions.length < names.length ? work.free : undefined}
        />
        {exceptions.length > 0 && <p class="exceptions soft">{sayExceptions(exceptions, names.length)}</p>}
      </div>
    );
  }

  return (
    <>
      <fieldset class="types row" aria-label="Type of agent">
        {(names.length > 1 ? ["", ...names] : names).map((name) => (
          <button
            key={name}
            type="button"
            class="button quiet"
            aria-pressed={name === chosen}
            onClick={() => {
              work.type.value = name;
            }}
          >
            {name && <span class="swatch" style={{ background: types.find((type) => type.name === name)?.color }} />}
            <span class="clipped">{name || "All agents"}</span>
          </button>
        ))}
      </fieldset>
      {[...grouped, { title: "More", keys: rest }]
        .filter(({ keys }) => keys.length > 0)
        .map(({ title, keys }) => (
          <section key={title}>
            <h3>{title}</h3>
            {keys.map(setting)}
          </section>
        ))}
    </>
  );
}

const sliderOf = (work: OpenDesign, key: string) => work.keys.sliders.find((slider) => slider.key === key);

function sayExceptions(names: string[], types: number) {
  if (names.length === types) return "No effect: every type has its own";
  return names.length === 1
    ? `${names[0]} has its own`
    : `${names.length > 2 ? `${names.length} types` : names.join(" and ")} have their own`;
}

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { fetchFile } from "../../shell/downloads";
import { Icon } from "../../shell/Icon";
import { plain } from "../../yaml/assistance";
import { schemasAt } from "../../yaml/schema";
import type { OpenDesign } from "../OpenDesign";
import { Check, Choose, Remove, Unreadable, unitsOf } from "../sections/fields";
import { SectionText } from "../sections/SectionText";
import { Loads, Supports } from "./SupportsAndLoads";

export function FramePanel({ work }: { work: OpenDesign }) {
  const { yaml, keys, results } = work;
  const frame = new SectionText(yaml, "frame");
  const newUnits = useSignal("m");
  // A joint that is being placed belongs to a row of this panel, as the text has it now.
  useEffect(() => () => void Object.assign(results.placing, { value: null }), [yaml.text.value]);
  if (!yaml.values.value) return <Unreadable />;

  const wordsOf = (...path: string[]) => schemasAt(keys.schema, path).flatMap((schema) => schema.enum ?? []);
  const meaningOf = (key: string) => plain(schemasAt(keys.schema, ["frame", key])[0]?.description ?? "");
  const units = frame.sceneValue("units");
  if (!frame.exists) {
    return (
      <div class="section-panel">
        <section>
          <h3>Would it stand?</h3>
          <p class="soft">
            A frame welds what has grown into joints and straight members, puts it on supports, and works out how it carries its
            loads. What grows stays the same.
          </p>
          {!units && <Choose {...unitsOf(work, newUnits)} />}
          <div class="row">
            <button type="button" class="button primary" onClick={() => frame.create(["material: timber"], newUnits.value)}>
              Analyze it as a frame
            </button>
          </div>
        </section>
      </div>
    );
  }

  const material = frame.get("material") ?? "timber";
  const download = (table: "members" | "joints") =>
    fetchFile(`${work.name.peek()}-${table}.csv`, "results/tables", {
      scene: yaml.text.peek(),
      seed: work.growth.peek()?.scene.seed,
      table,
    });
  return (
    <div class="section-panel">
      <section>
        <Choose
          {...unitsOf(work, newUnits)}
          value={typeof units === "string" ? units : ""}
          onChoose={(to) => frame.setUnits(to)}
        />
        <Choose
          label="Material"
          value={typeof material === "string" ? material : "its own, as in the text"}
          choices={wordsOf("frame", "material")}
          onChoose={(to) => frame.set(["material"], to)}
        />
        <Check
          label="Size the members"
          title={meaningOf("sizing")}
          isOn={!!frame.get("sizing")}
          onChange={(isOn) => frame.set(["sizing"], isOn ? "{}" : null)}
        />
        <Check
          label="Carry its own weight"
          isOn={frame.isTrue(["self_weight"], true)}
          onChange={(isOn) => frame.set(["self_weight"], `${isOn}`)}
        />
      </section>
      <Supports frame={frame} results={results} />
      <Loads frame={frame} results={results} />
      <section>
        <h3>Tables</h3>
        <div class="row">
          {(["members", "joints"] as const).map((table) => (
            <button
              key={table}
              type="button"
              class="button"
              disabled={!results.analyzer.result.value}
              onClick={() => download(table)}
            >
              <Icon name="download" /> {table === "members" ? "Members" : "Joints"}
            </button>
          ))}
          <Remove onClick={() => frame.discard(["utilization", "deflection"], ["deflected"])}>Remove the frame</Remove>
        </div>
      </section>
    </div>
  );
}

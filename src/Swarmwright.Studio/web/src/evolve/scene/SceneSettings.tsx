import "./scene.css";
import { Icon } from "../../shell/Icon";
import { NumberField } from "../../shell/NumberField";
import { linkTo } from "../../shell/route";
import { Thumbnail } from "../../store/Thumbnail";
import { useTerms } from "../../store/terms";
import { Goals } from "../Goals";
import type { Plan } from "../Plan";
import { ShapeTarget } from "../ShapeTarget";
import { Varied } from "./Varied";

/** The settings of an experiment with a `scene`. `design` is the id of the design that it came from, if it did. */
export function SceneSettings({ plan, design }: { plan: Plan; design?: string }) {
  const [facts, text] = [plan.facts.value, plan.yaml.text.value];
  const measured = JSON.stringify(["scene", "target", "keep_clear", "latitude", "curve"].map((key) => plan.get(key)));
  const { now } = useTerms(text === plan.checked.value ? measured : null, { experiment: text });
  return (
    <div class="settings own-scene">
      <section aria-label="Scene">
        <h3>{plan.example.value}</h3>
        {design && <Thumbnail path={`designs/${design}/picture`} />}
        <p class="soft">Every design is this scene as it is written, but for what varies.</p>
        {design && (
          <a class="button" href={linkTo("edit", design)}>
            <Icon name="edit" /> Mark sliders in Edit
          </a>
        )}
      </section>
      {facts && (
        <div>
          <section aria-label="What varies">
            <h3>What varies</h3>
            <Varied plan={plan} facts={facts} />
          </section>
          <Goals plan={plan} facts={facts} written={now} />
          <SceneTarget plan={plan} />
        </div>
      )}
    </div>
  );
}

/** Where a target is while it has no `at`: a box or a sphere stands on the ground. */
function usualPlace(plan: Plan) {
  const up = `${plan.get("scene", "up")}`.toLowerCase() === "z" ? 2 : 1;
  const [box, sphere] = [(plan.get("target", "box") ?? [10, 10, 10]) as string[], plan.get("target", "sphere")];
  const height = plan.get("target", "mesh") ? 0 : Number(sphere ?? Number(box[up]) / 2);
  return [0, 1, 2].map((axis) => (axis === up ? height : 0));
}

function SceneTarget({ plan }: { plan: Plan }) {
  const [hasTarget, written] = [plan.get("target") !== undefined, plan.get("target", "at")];
  const at = Array.isArray(written) ? written : usualPlace(plan);
  const move = (axis: number, to: string) =>
    plan.set(["target", "at"], `[${at.map((own, index) => (index === axis ? to : own)).join(", ")}]`);
  return (
    <section aria-label="Target">
      <h3>
        Target <span class="soft">A shape in the scene’s own coordinates. It brings terms such as fit and material.</span>
      </h3>
      {hasTarget && <ShapeTarget plan={plan} />}
      <div class="options">
        {hasTarget &&
          ["x", "y", "z"].map((name, axis) => (
            <div key={name} class="labeled">
              <span>At {name}</span>
              <NumberField label={`Target at ${name}`} value={`${at[axis]}`} onEnter={(to) => move(axis, to)} />
            </div>
          ))}
        <button type="button" class="button" onClick={() => plan.set(["target"], hasTarget ? null : "{ box: [10, 10, 10] }")}>
          <Icon name={hasTarget ? "close" : "plus"} /> {hasTarget ? "Remove the target" : "Add a target"}
        </button>
      </div>
    </section>
  );
}

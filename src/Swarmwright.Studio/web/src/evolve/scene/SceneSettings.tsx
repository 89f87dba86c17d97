import "./scene.css";
import type { ComponentChildren } from "preact";
import { Icon } from "../../shell/Icon";
import { NumberField } from "../../shell/NumberField";
import { linkTo } from "../../shell/route";
import { useTerms } from "../../store/terms";
import { Examples } from "../Examples";
import { Goals } from "../Goals";
import type { Plan } from "../Plan";
import { PlanPicture } from "../PlanPicture";
import { ShapeTarget } from "../ShapeTarget";
import { Varied } from "./Varied";

/** The settings of an experiment with a `scene`. `design` is the id of the design that it came from, if it did. */
export function SceneSettings({ plan, design }: { plan: Plan; design?: string }) {
  const [facts, text] = [plan.facts.value, plan.yaml.text.value];
  const measured = JSON.stringify(["scene", "target", "keep_clear", "latitude", "curve"].map((key) => plan.get(key)));
  const { now } = useTerms(text === plan.checked.value ? measured : null, { experiment: text });
  const picture = <PlanPicture plan={plan} of="scene" />;
  return (
    <div class="settings own-scene">
      {design ? (
        <section class="design" aria-label="Scene">
          <h3>{plan.example.value}</h3>
          {picture}
          <a class="button" href={linkTo("edit", design)}>
            <Icon name="edit" /> Mark sliders in Edit
          </a>
        </section>
      ) : (
        <Examples plan={plan} />
      )}
      {facts && (
        <div>
          {!design && <SceneTarget plan={plan} picture={picture} />}
          <section aria-label="What varies">
            <h3>
              What varies <span class="soft">All else stays as the scene has it.</span>
            </h3>
            <Varied plan={plan} facts={facts} />
          </section>
          <Goals plan={plan} facts={facts} written={now} />
          {design && <SceneTarget plan={plan} />}
        </div>
      )}
    </div>
  );
}

/** Where a target is while it has no `at`: a box or a sphere stands on the scene's origin. */
function usualPlace(plan: Plan) {
  const up = `${plan.get("scene", "up")}`.toLowerCase() === "z" ? 2 : 1;
  const [box, sphere] = [(plan.get("target", "box") ?? [10, 10, 10]) as string[], plan.get("target", "sphere")];
  const [origin, height] = [plan.get("scene", "origin") as string[] | undefined, Number(sphere ?? Number(box[up]) / 2)];
  return [0, 1, 2].map((axis) => (plan.get("target", "mesh") ? 0 : Number(origin?.[axis] ?? 0) + (axis === up ? height : 0)));
}

function SceneTarget({ plan, picture }: { plan: Plan; picture?: ComponentChildren }) {
  const [hasTarget, written] = [plan.get("target") !== undefined, plan.get("target", "at")];
  const at = Array.isArray(written) ? written : usualPlace(plan);
  const move = (axis: number, to: string) =>
    plan.set(["target", "at"], `[${at.map((own, index) => (index === axis ? to : own)).join(", ")}]`);
  return (
    <section aria-label="Target">
      <h3>
        {picture ? "Scene and target" : "Target"}{" "}
        <span class="soft">A target stands in the scene’s coordinates, and brings terms such as fit and material.</span>
      </h3>
      <div class={picture ? "shape-target" : ""}>
        {picture}
        <div>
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
        </div>
      </div>
    </section>
  );
}

import { notify } from "../../shell/notices";
import { loadDesign } from "../../store/designs";
import { firstPlan, planOfDesign } from "../../store/scenePlans";
import { withInline } from "../../yaml/inline";
import { applied, setValue, valueAt, valuesOf } from "../../yaml/spans";

/** Opens the plan for a run on a design, with the scene and the seed that the design has now. */
export async function loadDesignPlan(id: string) {
  const [{ name, scene: written, seed }, item] = await Promise.all([loadDesign(id), planOfDesign(id).load()]);
  const needsSeed = seed && valueAt(valuesOf(written), ["seed"]) === undefined;
  const scene = needsSeed ? applied(written, setValue(written, ["seed"], seed)) : written;
  const { text = firstPlan, scene: before } = item.fields.peek();
  const hasScene = /^scene:/m.test(text);
  if (scene !== before || !hasScene) {
    if (hasScene && before !== undefined && withInline(text, "scene", before) !== text) {
      notify(`“${name}” has changed in Edit, and replaces the scene that you changed here. The history has that one.`);
    }
    item.set({ text: withInline(text, "scene", scene), scene }, true);
  }
  item.set({ example: name }, false);
  return { item, start: { example: name, text: firstPlan } };
}

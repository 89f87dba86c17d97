import { SavedItem } from "../saving/SavedItem";

/**
 * Each design has one plan for a run on its scene. Edit marks sliders in its `vary`, and New run shows all of it. Its field
 * `text` is the experiment, and `scene` is the design's text as it was last put in there.
 */
export const planOfDesign = (id: string) => new SavedItem({ kind: "form", id: `new-run-design-${id}` }, "the plan for a run");

export const firstPlan = "search: pareto\nobjectives: {}\nvary: {}\ngenerations: 30\npopulation: 20\n";

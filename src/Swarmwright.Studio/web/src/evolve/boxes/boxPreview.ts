import { Box, Growth } from "../../growth/Growth";
import type { SceneSummary } from "../../growth/packet";
import { middleOf, sizeOf, type TargetBox } from "./boxes";

/** Clay, the chosen box and the first cubes. The 3D view is lit alike in both themes, as scenes are. */
const colors = ["#cfc6b6", "#4f9c8e", "#b5532f"];

const scene: SceneSummary = {
  seed: "0",
  steps: 0,
  types: colors.map((color) => ({
    name: "",
    color,
    lateColor: color,
    finish: 0,
    season: null,
    edges: 4,
    sight: 0,
    viewAngle: 0,
    rules: [],
    traceRules: [],
  })),
  view: { azimuth: 30, elevation: 20, agents: false, site: false, ground: true, color: "none", deflected: false, colorTerms: [] },
  background: null,
  ground: 0,
  warnings: [],
  meshes: [],
  uses: { isBreedable: false, isPlantable: false, canFound: false },
  siteKey: "",
};

/** Boxes as a finished growth, which needs no server. A box's row is its index. */
export function boxPreview(boxes: TargetBox[], chosen: number, firstCubes: TargetBox[]): Growth {
  const growth = new Growth(scene, []);
  for (const [index, box] of [...boxes, ...firstCubes].entries()) {
    const [at, type] = [growth.boxes.add(), index >= boxes.length ? 2 : Number(index === chosen)];
    // The chosen box is a hair larger, so that faces it shares with others do not flicker.
    const size = sizeOf(box).map((side) => side + (type === 1 ? 0.006 : 0));
    growth.boxes.data.set([...middleOf(box), ...size, 0, 0, 0, 1], at + Box.position);
    growth.boxes.data.set([type, 0, Number.MAX_SAFE_INTEGER, index], at + Box.type);
  }
  return growth;
}

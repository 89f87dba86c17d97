import { Viewport } from "../../view/Viewport";
import type { Plan } from "../Plan";
import { ShapeTarget } from "../ShapeTarget";
import { editBoxes } from "./BoxEditor";
import { readBoxes, readBuildArea, writeBoxes } from "./boxes";
import { boxPreview } from "./boxPreview";

/** The target of cube builders on the Evolve page. One that is no boxes is set as for any other genome. */
export function BoxTarget({ plan }: { plan: Plan }) {
  const boxes = readBoxes(plan.yaml.text.value);
  function edit() {
    const gesture = {};
    editBoxes(plan.yaml.text.peek(), (edited) => plan.yaml.change((text) => writeBoxes(text, edited), gesture));
  }
  function shown() {
    const text = plan.yaml.text.value;
    return { growth: boxPreview(readBoxes(text), -1, readBuildArea(text).firstCubes), step: 0 };
  }

  if (boxes.length === 0 || plan.get("target", "cells")) {
    return (
      <div class="box-target">
        <ShapeTarget plan={plan} />
        <button type="button" class="button" onClick={edit}>
          Use boxes…
        </button>
      </div>
    );
  }

  return (
    <div class="shape-target">
      <div class="thumbnail stage">
        <Viewport label="3D view of the target. Arrow keys turn it." shown={shown} isTile />
      </div>
      <div>
        <div class="options">
          <button type="button" class="button" onClick={edit}>
            Edit the boxes…
          </button>
          <button
            type="button"
            class="button"
            onClick={() => plan.set(["target"], `{ mesh: ${plan.catalog.meshes[0]}, cells: 1500 }`)}
          >
            Use a mesh
          </button>
        </div>
        <p class="soft">
          A target of {boxes.length === 1 ? "one box" : `${boxes.length} boxes`}. To guide a swarm that has evolved, change the
          boxes and choose its run, or the example cube-tower, under “Start from”.
        </p>
      </div>
    </div>
  );
}

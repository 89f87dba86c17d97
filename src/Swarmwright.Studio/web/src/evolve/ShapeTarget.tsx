import { pickFiles, useDrops } from "../shell/files";
import { NumberField } from "../shell/NumberField";
import { capitalized } from "../shell/wording";
import { chooseOne, type DroppedMesh, openFiles } from "../store/imports";
import { upload } from "../store/uploads";
import type { Plan } from "./Plan";
import { PlanPicture } from "./PlanPicture";

const forms = ["box", "sphere", "mesh", "up"];

const titleOf = (builtIn: string) => capitalized(builtIn.replace(/^.*\/|\.\w+$/g, ""));

/** A box, a sphere or a mesh as the target, with its picture. */
export function ShapeTarget({ plan }: { plan: Plan }) {
  const [mesh, sphere, cells] = ["mesh", "sphere", "cells"].map((key) => plan.get("target", key) as string | undefined);
  const written = plan.get("target", "box");
  const box = Array.isArray(written) ? (written as string[]) : ["10", "10", "10"];
  const isInPlace = plan.get("scene") !== undefined;
  const sides = plan.get("scene", "up") === "z" ? ["Width", "Depth", "Height"] : ["Width", "Height", "Depth"];
  const isOwn = !!mesh && !plan.catalog.meshes.includes(mesh);

  function become(form: string, value: string) {
    const gesture = {};
    plan.set(["target", form], value, gesture);
    for (const other of forms) if (other !== form) plan.set(["target", other], null, gesture);
  }

  async function aim(meshes: DroppedMesh[]) {
    const chosen = await chooseOne("Which shall be the target?", meshes);
    if (chosen) become("mesh", JSON.stringify(await upload(chosen.file)));
  }

  const take = (files: File[]) => openFiles(files, { meshes: aim });
  useDrops("Drop a mesh to make it the target", take);
  const option = (title: string, isChosen: boolean, choose: () => void) => (
    <button key={title} type="button" class="button" aria-pressed={isChosen} onClick={choose}>
      <span>{title}</span>
    </button>
  );
  const number = (label: string, value: string, onEnter: (number: string) => void) => (
    <div key={label} class="labeled">
      <span>{label}</span>
      <NumberField
        {...{ label, value, onEnter }}
        unit={isInPlace && label !== "Cells" ? (plan.get("scene", "units") as string | undefined) : "cells"}
      />
    </div>
  );
  const setSide = (index: number, to: string) =>
    plan.set(["target", "box"], `[${box.map((side, other) => (other === index ? to : side)).join(", ")}]`);

  return (
    <div class="shape-target">
      {!isInPlace && <PlanPicture plan={plan} of="target" />}
      <div>
        <div class="options">
          {option("Box", !mesh && !sphere, () => become("box", `[${box.join(", ")}]`))}
          {option("Sphere", !!sphere, () => become("sphere", sphere ?? "6"))}
          {plan.catalog.meshes.map((name) => option(titleOf(name), name === mesh, () => become("mesh", name)))}
          {option(isOwn ? `${mesh}` : "Your mesh…", isOwn, () => pickFiles(take))}
        </div>
        <div class="options">
          {!mesh && !sphere && sides.map((side, index) => number(side, box[index], (to) => setSide(index, to)))}
          {sphere && (isInPlace || !cells) && number("Radius", sphere, (to) => plan.set(["target", "sphere"], to))}
          {(mesh || cells) && number("Cells", cells ?? "4000", (to) => plan.set(["target", "cells"], to))}
          {isOwn && <UpAxis plan={plan} />}
        </div>
        <p class="soft">
          {isInPlace
            ? "It keeps its size, in the scene’s units."
            : mesh || cells
              ? "The shape is scaled until it holds this many cells. More give a finer grain, and take longer."
              : "Sizes are in cells. A rod is two or three cells long."}{" "}
          You can also drop a mesh into the window.
        </p>
      </div>
    </div>
  );
}

function UpAxis({ plan }: { plan: Plan }) {
  return (
    <label class="labeled">
      <span>Up is</span>
      <select
        class="field"
        value={`${plan.get("target", "up") ?? ""}`}
        onChange={(event) => plan.set(["target", "up"], event.currentTarget.value || null)}
      >
        <option value="">as usual</option>
        <option>y</option>
        <option>z</option>
      </select>
    </label>
  );
}

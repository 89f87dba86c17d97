import { choose } from "../shell/dialogs";
import { notify } from "../shell/notices";
import { openInEdit } from "../store/designs";
import { isMesh, readFiles, upload } from "../store/imports";
import { Extent } from "../view/Extent";
import { appendItem, valueAt } from "../yaml/spans";
import type { OpenDesign } from "./OpenDesign";

const roles = [
  { value: "obstacle", title: "Grow around it", detail: "An obstacle. Agents slide along it." },
  { value: "container", title: "Grow inside it", detail: "A container. Agents cannot leave it." },
  { value: "surface", title: "Grow over it", detail: "A surface. Agents that touch it crawl on it." },
  { value: "landmark", title: "Only see it", detail: "A landmark. Agents fly through it, and rules can look for it." },
];

const reopen = { value: "reopen", title: "Reopen its scene", detail: "It was exported from Swarmwright, and can grow again." };

export async function takeFiles(work: OpenDesign, files: File[]) {
  const { file, draft } = await readFiles(files);
  const isAwaited = work.grower.fault.value?.message.includes(file.name);
  if (isMesh(file) && isAwaited) {
    await upload(file);
    return work.grow();
  }

  const choice = isMesh(file)
    ? await choose(`What shall the swarm do with ${file.name}?`, draft ? [reopen, ...roles] : roles)
    : reopen.value;
  if (choice === reopen.value && draft) openInEdit(draft);
  else if (choice) addToSite(work, await upload(file), choice);
}

/** Whatever its units, the mesh is sized by what has grown, and put where the swarm will meet it. */
function fitted(work: OpenDesign, role: string, isZUp: boolean) {
  const growth = work.growth.value;
  const { box, sphere } = growth ? new Extent(growth, false) : { box: null, sphere: null };
  const [size, base, height] = [(sphere?.radius ?? 20) * 1.2, box?.min.y ?? 0, box ? box.max.y - box.min.y : 20];
  const [fit, y] = role === "container" ? [size, base] : [size / 2.5, base + 0.3 * height];
  const round = (value: number) => Number(value.toPrecision(2));
  return `, fit: ${round(fit)}, at: ${isZUp ? `[0, 0, ${round(y)}]` : `[0, ${round(y)}, 0]`}`;
}

/** In a scene with real units or coordinates, a mesh keeps the size and the place that it was drawn with. */
function addToSite(work: OpenDesign, name: string, role: string) {
  const written = (key: string) => valueAt(work.yaml.values.value, [key]);
  const [isReal, isZUp] = [!!(written("units") ?? written("origin")), `${written("up")}`.toLowerCase() === "z"];
  const item = `{ mesh: ${JSON.stringify(name)}, as: ${role}${isReal ? "" : fitted(work, role, isZUp)} }`;
  const hasOtherMesh = /\bmesh"?:/.test(work.yaml.text.value);
  if (!work.yaml.change((text) => appendItem(text, "site", item))) {
    throw new Error(`${name} is uploaded, but the text has a mistake. Correct it, and drop the mesh again.`);
  }
  work.panel.value = "Text";
  work.yaml.editor.dispatch({ selection: { anchor: Math.max(work.yaml.text.value.indexOf(item), 0) }, scrollIntoView: true });
  notify(
    (isReal
      ? `Added ${name} to the site, where its file has it. In the text, “at” moves it.`
      : `Added ${name} to the site. In the text, “fit” is its size and “at” its place.`) +
      (/\.(obj|ply)$/i.test(name) ? ` If it lies on its side, add “up: ${isZUp ? "y" : "z"}”.` : "") +
      (hasOtherMesh ? " The site’s other mesh may hide it." : ""),
  );
}

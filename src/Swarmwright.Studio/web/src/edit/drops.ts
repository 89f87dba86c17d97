import type { Server } from "../server/routes";
import { choose } from "../shell/dialogs";
import { notify } from "../shell/notices";
import { type DroppedMesh, openFiles } from "../store/imports";
import { endsIn, upload } from "../store/uploads";
import { Extent } from "../view/Extent";
import { appendItem, applied, namedFiles, removeKey, renameFile, setBesideFile, setValue, valueAt } from "../yaml/spans";
import type { OpenDesign } from "./OpenDesign";

const roles = [
  { value: "obstacle", title: "Grow around it", detail: "An obstacle. Agents slide along it." },
  { value: "container", title: "Grow inside it", detail: "A container. Agents cannot leave it." },
  { value: "surface", title: "Grow over it", detail: "A surface. Agents that touch it crawl on it." },
  { value: "landmark", title: "Only see it", detail: "A landmark. Agents fly through it, and rules can look for it." },
];

const round = (value: number, digits = 2) => Number(value.toPrecision(digits));

const written = (work: OpenDesign, key: string) => valueAt(work.yaml.values.value, [key]);

/** In a scene with real units or coordinates, a mesh keeps the size and the place that it was drawn with. */
const isReal = (work: OpenDesign) => !!(written(work, "units") ?? written(work, "origin"));

const isZUp = (work: OpenDesign) => `${written(work, "up")}`.toLowerCase() === "z";

/** The view is Y-up, whatever the text is. */
const placeInText = (work: OpenDesign, [x, y, z]: number[]) => `[${(isZUp(work) ? [x, -z, y] : [x, y, z]).join(", ")}]`;

export const takeFiles = (work: OpenDesign, files: File[]) =>
  openFiles(files, {
    async meshes(meshes) {
      for (const mesh of meshes) if (!(await offer(work, mesh))) return;
    },
    weather: (file) => takeWeather(work, file),
  });

async function takeWeather(work: OpenDesign, file: File) {
  const name = await upload(file);
  const change = setValue(work.yaml.text.value, ["place", "weather"], JSON.stringify(name));
  if (!change) throw new Error(`${name} is uploaded, but the text has a mistake. Correct it, and drop the file again.`);
  const without = (text: string, key: string) => applied(text, removeKey(text, ["place", key]));
  work.yaml.replace(["latitude", "longitude", "zone"].reduce(without, applied(work.yaml.text.value, change)));
  work.grow();
  notify(`${name} now gives the design its weather, latitude, longitude and zone.`);
}

/** Asks what to do with a mesh, and does it. Gives false if that has left the design. */
async function offer(work: OpenDesign, { file, reopen }: DroppedMesh): Promise<boolean> {
  const fault = work.grower.fault.value?.message;
  const awaited = namedFiles(work.yaml.text.value).find((path) => endsIn(path, file.name) && fault?.includes(path));
  if (awaited) {
    const name = await upload(file);
    work.yaml.replace(renameFile(work.yaml.text.value, awaited, name));
    work.grow();
    return true;
  }

  const placed = work.growth.value?.scene.meshes ?? [];
  const act = await choose<() => Promise<void>>(`What shall the swarm do with ${file.name}?`, [
    ...(reopen
      ? [{ value: reopen, title: "Reopen its scene", detail: "It was exported from Swarmwright, and can grow again." }]
      : []),
    ...[...new Set(placed.map(({ name }) => name))].map((name) => ({
      value: () =>
        replaceInSite(
          work,
          placed.filter((mesh) => mesh.name === name),
          file,
        ),
      title: `Use it in place of ${name}`,
      detail: "It takes over that one’s role in the site.",
    })),
    ...roles.map(({ value, ...words }) => ({ value: async () => addToSite(work, await upload(file), value), ...words })),
  ]);
  await act?.();
  return !act || act !== reopen;
}

/** A new version of the user's own file keeps its coordinates. Any other is fitted to where the old one stands. */
async function replaceInSite(work: OpenDesign, old: Server["PlacedMesh"][], file: File) {
  const [path, name] = [old[0].name, await upload(file)];
  const isNewVersion =
    !path.startsWith("meshes/") && [path, path.replace(/-\d+(?=\.\w+$)/, "")].some((own) => endsIn(own, file.name));
  let text = work.yaml.text.value;
  const indices = [...namedFiles(text).entries()].filter(([, other]) => other === path).map(([index]) => index);
  if (indices.length === 0) throw new Error(`The text no longer names ${path}. Correct it, and drop the mesh again.`);
  for (const [nth, index] of isNewVersion || isReal(work) ? [] : indices.entries()) {
    const { fit, at } = old[nth] ?? old[0];
    const place = at.map((value) => round(Math.abs(value) < fit / 1e4 ? 0 : value, 6));
    text = setBesideFile(text, index, { scale: null, up: null, fit: `${round(fit, 4)}`, at: placeInText(work, place) });
  }
  show(work, renameFile(text, path, name), name, `${name} has replaced ${path}.`);
}

/** Whatever its units, the mesh is sized by what has grown, and put where the swarm will meet it. */
function fitted(work: OpenDesign, role: string) {
  const growth = work.growth.value;
  const { box, sphere } = growth ? new Extent(growth, false) : { box: null, sphere: null };
  const [size, base, height] = [(sphere?.radius ?? 20) * 1.2, box?.min.y ?? 0, box ? box.max.y - box.min.y : 20];
  const [fit, y] = role === "container" ? [size, base] : [size / 2.5, base + 0.3 * height];
  return `, fit: ${round(fit)}, at: ${placeInText(work, [0, round(y), 0])}`;
}

function addToSite(work: OpenDesign, name: string, role: string) {
  const [text, placement] = [work.yaml.text.value, isReal(work) ? "" : fitted(work, role)];
  const change = appendItem(text, ["site"], `{ mesh: ${JSON.stringify(name)}, as: ${role}${placement} }`);
  if (!change) throw new Error(`${name} is uploaded, but the text has a mistake. Correct it, and drop the mesh again.`);
  const warning = namedFiles(text).length > 0 ? " The site’s other mesh may hide it." : "";
  show(work, applied(text, change), name, `Added ${name} to the site${isReal(work) ? ", where its file has it" : ""}.${warning}`);
}

/** Takes the text as one step, in which the site also comes into pictures and models, and points at the mesh. */
function show(work: OpenDesign, text: string, name: string, news: string) {
  work.yaml.replace(applied(text, setValue(text, ["picture", "site"], "true")));
  work.panel.value = "Text";
  const anchor = Math.max(work.yaml.text.value.indexOf(JSON.stringify(name)), 0);
  work.yaml.editor.dispatch({ selection: { anchor }, scrollIntoView: true });
  const keys = isReal(work) ? "“at” moves it" : "“fit” is its size and “at” its place";
  const hint = /\.(obj|ply)$/i.test(name) ? ` If it lies on its side, add “up: ${isZUp(work) ? "y" : "z"}”.` : "";
  notify(`${news} In the text, ${keys}.${hint}`);
}

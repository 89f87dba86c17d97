import type { Server } from "../server/routes";
import { choose } from "../shell/dialogs";
import { notify } from "../shell/notices";
import { fileSize } from "../shell/wording";
import { namedFiles } from "../yaml/spans";
import { type Draft, openInEdit } from "./designs";
import { openInEvolve } from "./runs";
import { endsIn, isMesh, isWeather, postFile, supplyFiles, upload } from "./uploads";

/** A file, with the scene or the experiment that it holds, if any. */
type Dropped = Server["ImportResult"] & { file: File };

export interface DroppedMesh {
  file: File;
  /** For an export: opens the scene that it carries. */
  reopen?: () => Promise<void>;
}

/** What a page does with files. A scene that it has no use for opens in Edit, and an experiment always opens in Evolve. */
export interface Takers {
  scene?: (draft: Draft) => unknown;
  meshes?: (meshes: DroppedMesh[]) => Promise<void>;
  weather?: (file: File) => Promise<void>;
}

/** The files that it names and does not hold. */
const needsOf = ({ draft, meshes }: Dropped) => namedFiles(draft?.scene ?? "").filter((name) => !meshes.includes(name));

async function read(file: File): Promise<Dropped> {
  const isOnlyMesh = /\.(stl|obj|ply|gltf)$/i.test(file.name);
  return { file, ...(isOnlyMesh ? { draft: null, isExperiment: false, meshes: [] } : await postFile("imports", file)) };
}

/** Sorts out files that come in together. Materials and textures among them are passed over. */
export async function openFiles(files: File[], takers: Takers = {}) {
  const all: Dropped[] = [];
  for (const file of files) all.push(await read(file));
  const isNeeded = (file: File) =>
    all.some((other) => other.file !== file && needsOf(other).some((path) => endsIn(path, file.name)));
  const offered = all.filter(({ file, draft }) => (draft || isMesh(file)) && !isNeeded(file));
  const weather = files.find((file) => isWeather(file) && !isNeeded(file));
  if (weather && takers.weather && !offered.some(({ draft }) => draft)) await takers.weather(weather);
  else if (weather) notify(`${weather.name} is kept as ${await upload(weather)}. Name it under “place” as “weather”.`);
  if (weather && offered.length === 0) return;
  if (offered.length === 0) throw new Error(`${files[0].name} is not a scene, a mesh, or an export that carries its scene.`);

  const meshes = offered.filter(({ file, draft }) => isMesh(file) && (takers.meshes || !draft));
  const documents = offered.filter((dropped) => !meshes.includes(dropped));
  const open = (dropped: Dropped) => openDocument(dropped, all, takers);
  if (documents.length > 0) {
    const chosen = await chooseOne("Which shall be opened?", documents);
    if (!chosen) return;
    await open(chosen);
    for (const { file } of meshes) notify(`${chosen.file.name} does not name ${file.name}. It is kept as ${await upload(file)}.`);
  } else if (takers.meshes) {
    await takers.meshes(meshes.map((mesh) => ({ file: mesh.file, reopen: mesh.draft ? () => open(mesh) : undefined })));
  } else {
    const names = meshes.map(({ file }) => file.name).join(" and ");
    const advice = "Drop a mesh on an open design to grow around it, or on “New run” in Evolve to fill it.";
    notify(`${names} ${meshes.length > 1 ? "hold" : "holds"} no scene. ${advice}`);
  }
}

/** Asks only if there are several. */
export async function chooseOne<T extends { file: File }>(title: string, among: T[]): Promise<T | undefined> {
  const choices = among.map((value) => ({ value, title: value.file.name, detail: fileSize(value.file.size) }));
  return among.length > 1 ? choose(title, choices) : among[0];
}

async function openDocument(dropped: Dropped, all: Dropped[], { scene: takeScene = openInEdit }: Takers) {
  const scene = await supplied(dropped, all);
  if (!dropped.draft || scene === undefined) return;
  await (dropped.isExperiment ? openInEvolve(dropped.draft.name, scene) : takeScene({ ...dropped.draft, scene }));
}

/** Its text, naming the files that came with it. An experiment may name a scene, which names meshes in turn. */
async function supplied(dropped: Dropped, all: Dropped[]): Promise<string | undefined> {
  const [needs, others, files] = [needsOf(dropped), all.filter((other) => other !== dropped), [] as File[]];
  for (const other of others.filter(({ file }) => needs.some((path) => endsIn(path, file.name)))) {
    const text = other.draft && !isMesh(other.file) ? await supplied(other, others) : null;
    if (text === undefined) return;
    files.push(text === null ? other.file : new File([text], other.file.name));
  }
  return supplyFiles(dropped.draft?.scene ?? "", needs, files);
}

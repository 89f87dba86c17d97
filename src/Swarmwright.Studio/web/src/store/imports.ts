import { call } from "../server/api";
import type { Answer } from "../server/routes";
import { notify } from "../shell/notices";
import { type Draft, openInEdit } from "./designs";

/** As in Uploads.cs. The server would hang up on a larger file, and the browser would not say why. */
const maxMegabytes = 100;

export const isMesh = (file: File) => /\.(stl|obj|ply|gltf|glb|3mf|3dm)$/i.test(file.name);

async function postFile<Path extends "uploads" | "imports">(path: Path, file: File): Promise<Answer<"POST", Path>> {
  if (file.size > maxMegabytes << 20) throw new Error(`${file.name}: the studio takes files of at most ${maxMegabytes} MB`);
  // A folder is dropped as a file that cannot be read, which would look like a server that does not answer.
  const body = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, drop the files in it.`);
  });
  const done = notify(`Reading ${file.name}…`, { kind: "work" });
  try {
    return await (await call(`${path}?name=${encodeURIComponent(file.name)}`, { method: "POST", body })).json();
  } finally {
    done();
  }
}

/** Keeps a mesh in the store. Returns the name by which scenes can use it. */
export async function upload(file: File): Promise<string> {
  const { name, notes } = await postFile("uploads", file);
  for (const note of notes) notify(`${file.name}: ${note}`);
  return name;
}

/** The first file that holds a scene, or else the first mesh. Materials and textures that come with a mesh are passed over. */
async function findMain(files: File[]): Promise<{ file: File; draft: Draft | null }> {
  for (const file of [...files.filter((file) => !isMesh(file)), ...files.filter(isMesh)]) {
    const { draft } = await postFile("imports", file);
    if (draft || isMesh(file)) return { file, draft };
  }
  throw new Error(`${files[0].name} is not a scene, a mesh, or an export that carries its scene.`);
}

/**
 * Of several files, the one to open or place, with its scene if it is a scene file or an export. The other meshes are those
 * that it may name, and are uploaded.
 */
export async function readFiles(files: File[]) {
  const { file, draft } = await findMain(files);
  for (const mesh of files.filter((other) => other !== file && isMesh(other))) {
    const name = await upload(mesh);
    const mention = new RegExp(`(?<![\\w.-])${mesh.name.replace(/\W/g, "\\$&")}`, "g");
    if (draft) draft.scene = draft.scene.replace(mention, () => name);
  }
  return { file, draft };
}

export async function openFiles(files: File[]) {
  const { file, draft } = await readFiles(files);
  if (draft) openInEdit(draft);
  else notify(`${file.name} holds no scene. Drop it on an open design to grow around it, or on “New run” in Evolve to fill it.`);
}

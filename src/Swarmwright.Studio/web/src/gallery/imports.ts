import { call } from "../shell/api";
import { notify } from "../shell/notices";
import type { Draft } from "./designs";

/** As in Uploads.cs. The server would hang up on a larger file, and the browser would not say why. */
const maxMegabytes = 100;

export const isMesh = (file: File) => /\.(stl|obj|ply|gltf|glb|3mf|3dm)$/i.test(file.name);

async function post<T>(path: string, file: File): Promise<T> {
  if (file.size > maxMegabytes << 20) throw new Error(`${file.name}: the studio takes files of at most ${maxMegabytes} MB`);
  const done = notify(`Reading ${file.name}…`, { kind: "work" });
  try {
    return await (await call(`${path}?name=${encodeURIComponent(file.name)}`, { method: "POST", body: file })).json();
  } finally {
    done();
  }
}

/** The scene of a scene file or an export; null for a mesh that holds none. */
export const sceneIn = async (file: File) => (await post<{ draft: Draft | null }>("imports", file)).draft;

/** Keeps a mesh in the store. Returns the name by which scenes can use it. */
export async function upload(file: File): Promise<string> {
  const { name, notes } = await post<{ name: string; notes: string[] }>("uploads", file);
  for (const note of notes) notify(`${file.name}: ${note}`);
  return name;
}

/** Of several files, the one to open or place. The others are meshes that it may name, and are uploaded. */
export async function mainFile(files: File[]): Promise<File> {
  const main = files.find((file) => !isMesh(file)) ?? files[0];
  for (const file of files) if (file !== main && isMesh(file)) await upload(file);
  return main;
}

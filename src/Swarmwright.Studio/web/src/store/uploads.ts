import { call, get } from "../server/api";
import type { Answer } from "../server/routes";
import { choose } from "../shell/dialogs";
import { askForFiles } from "../shell/files";
import { notify } from "../shell/notices";
import { fileSize } from "../shell/wording";
import { renameFile } from "../yaml/spans";

/** As in Uploads.cs. The server would hang up on a larger file, and the browser would not say why. */
const maxMegabytes = 100;

export const isMesh = (file: File) => /\.(stl|obj|ply|gltf|glb|3mf|3dm)$/i.test(file.name);

export const isWeather = (file: File) => /\.epw$/i.test(file.name);

export async function postFile<Path extends "uploads" | "imports">(path: Path, file: File): Promise<Answer<"POST", Path>> {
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

/** Whether a path in a text ends in this name. The store has no folders, and ignores letter case. */
export const endsIn = (path: string, name: string) => path.split(/[/\\]/).pop()?.toLowerCase() === name.toLowerCase();

/**
 * Makes a text from outside name the right files. One that came with it is uploaded. Where the studio has only another of that
 * name, the user is asked. One that is nowhere is asked for when the text is read. Gives undefined if the user backs out.
 */
export async function supplyFiles(text: string, paths: string[], dropped: File[]): Promise<string | undefined> {
  let supplied = text;
  // A file may be kept under the name of one that is still to be looked at, so each path first becomes a mark of its own.
  const marks = [...new Set(paths)].map((path) => ({ path, mark: crypto.randomUUID(), name: path }));
  const [stored, builtIn] = paths.length > 0 ? await Promise.all([get("uploads"), get("experiments")]) : [[], { meshes: [] }];
  for (const entry of marks) {
    const earlier = stored.find(({ name }) => endsIn(entry.path, name));
    const namesake = (builtIn.meshes as string[]).includes(entry.path)
      ? "It is the one of the examples."
      : earlier && `It was dropped in earlier, and has ${fileSize(earlier.bytes)}.`;
    const file = dropped.find(({ name }) => endsIn(entry.path, name)) ?? (namesake ? await askWhich(entry.path, namesake) : null);
    if (file === undefined) return;
    if (file) entry.name = await upload(file);
  }
  const renamed = marks.filter(({ path, name }) => path !== name);
  for (const { path, mark } of renamed) supplied = renameFile(supplied, path, mark);
  for (const { mark, name } of renamed) supplied = renameFile(supplied, mark, name);
  return supplied;
}

/** Null for the studio's own. */
async function askWhich(path: string, namesake: string): Promise<File | null | undefined> {
  const choice = await choose(`Which ${path} is meant?`, [
    { value: "mine", title: "Choose the file…", detail: "It did not come with what you dropped." },
    { value: "stored", title: "Use the one that the studio has", detail: namesake },
  ]);
  if (choice) return choice === "stored" ? null : (await askForFiles(false))[0];
}

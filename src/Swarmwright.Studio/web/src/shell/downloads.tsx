import { send } from "../server/api";
import type { Body, Known } from "../server/routes";
import { Choice, Menu } from "./controls";
import { choose } from "./dialogs";
import { handOver } from "./files";
import { Icon } from "./Icon";
import { notify, notifyFailure } from "./notices";
import { count } from "./wording";

/** The server lists the formats. One that is missing here is offered without a description. */
const uses: Record<string, string> = {
  ".glb": "Colored model, for Blender and the web",
  ".stl": "One solid, for 3D printing",
  ".3mf": "One solid with units, for 3D printing",
  ".3dm": "For Rhino and Grasshopper",
  ".obj": "Mesh and materials, for any modeler",
  ".ply": "Mesh with colored vertices",
  ".ifc": "The frame, for BIM programs",
  ".xlsx": "Cut list of the frame, with joints and stock",
  ".cuts.csv": "Cut list of the frame, as one table",
  ".csv": "Table of every part",
  ".pdf": "Plan, section and elevation, to scale",
  ".svg": "The same drawings, for Illustrator",
  ".dxf": "The same drawings, for CAD",
  ".png": "Picture, from this side",
  ".html": "Page to send, which plays the growth offline",
  ".webp": "Film of it growing",
  ".mp4": "The film as a video; needs ffmpeg",
  ".gif": "The film as a GIF; needs ffmpeg",
  ".zip": "The film as numbered frames",
  ".yaml": "Scene and meshes, for the command line",
};

export function FormatMenu({
  label,
  formats,
  onChoose,
}: {
  label: string;
  formats: string[];
  onChoose: (format: string) => void;
}) {
  const face = (
    <>
      <Icon name="download" /> {label}
    </>
  );
  return (
    <Menu label={face}>
      {[...formats, ".yaml"].map((format) => (
        <Choice key={format} title={format.slice(1).toUpperCase()} detail={uses[format]} onClick={() => onChoose(format)} />
      ))}
    </Menu>
  );
}

const askAboutLooseParts = (name: string, parts: number) =>
  choose<"join" | "drop" | "keep">(`${name} has ${count(parts, "loose part")}`, [
    { value: "join", title: "Join them", detail: "Thin struts tie them to the rest, so that it prints as one piece." },
    { value: "drop", title: "Leave them out", detail: "Only the main piece is kept." },
    { value: "keep", title: "Keep them loose", detail: "They print apart from the rest." },
  ]);

/** Has the server make a file, and hands it to the user. The server may call it otherwise, as when it becomes a zip. */
export async function fetchFile<Path extends string>(name: string, path: Known<"POST", Path>, request: Body<"POST", Path>) {
  const stop = new AbortController();
  const done = notify(`Making ${name}…`, { kind: "work", action: { label: "Cancel", run: () => stop.abort() } });
  try {
    const response = await send<"POST", Path>("POST", path, request, stop.signal);
    const header = (field: string) => JSON.parse(response.headers.get(`Swarm-${field}`) ?? "null");
    const file = await response.blob().finally(done);
    const looseParts = header("Loose-Parts") ? await askAboutLooseParts(name, header("Loose-Parts")) : "keep";
    if (looseParts === "keep") {
      handOver(file, header("Name") ?? name);
      for (const note of header("Notes") ?? []) notify(`${name}: ${note}`);
    } else if (looseParts) await fetchFile<Path>(name, path, Object.assign({}, request, { looseParts }));
  } catch (error) {
    if (!stop.signal.aborted) notifyFailure(error as Error);
  } finally {
    done();
  }
}

import { send } from "../server/api";
import type { Body, Known } from "../server/routes";
import { Choice, Menu } from "./controls";
import { handOver } from "./files";
import { Icon } from "./Icon";
import { notify, notifyFailure } from "./notices";

/** The server lists the formats. One that is missing here is offered without a description. */
const uses: Record<string, string> = {
  ".glb": "Colored model, for Blender and the web",
  ".stl": "One solid, for 3D printing",
  ".3mf": "One solid with units, for 3D printing",
  ".3dm": "For Rhino and Grasshopper",
  ".obj": "Mesh, for any modeler",
  ".ply": "Mesh with colored vertices",
  ".csv": "Table of every part",
  ".png": "Picture, from this side",
  ".webp": "Film of it growing",
  ".yaml": "The scene, for the command line",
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

/** Has the server make a file, and hands it to the user. */
export async function fetchFile<Path extends string>(name: string, path: Known<"POST", Path>, request: Body<"POST", Path>) {
  const stop = new AbortController();
  const done = notify(`Making ${name}…`, { kind: "work", action: { label: "Cancel", run: () => stop.abort() } });
  try {
    const response = await send<"POST", Path>("POST", path, request, stop.signal);
    handOver(await response.blob(), name);
    for (const note of JSON.parse(response.headers.get("Swarm-Notes") ?? "[]")) notify(`${name}: ${note}`);
  } catch (error) {
    if (!stop.signal.aborted) notifyFailure(error as Error);
  } finally {
    done();
  }
}

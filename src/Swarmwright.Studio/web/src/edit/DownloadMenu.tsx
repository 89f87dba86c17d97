import { send } from "../shell/api";
import { Choice, Menu } from "../shell/controls";
import { handOver } from "../shell/files";
import { Icon } from "../shell/Icon";
import { notify, notifyFailure } from "../shell/notices";
import { applied, setValue } from "../yaml/spans";
import type { Workpiece } from "./Workpiece";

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

export function DownloadMenu({ work }: { work: Workpiece }) {
  const choose = (format: string) => (format === ".yaml" ? downloadScene(work) : download(work, format));
  return <FormatMenu label="Download" formats={work.keys.formats} onChoose={choose} />;
}

/** What is downloaded is what is seen: from this side and, if the timeline is paused part way, at that step. */
async function download({ draft, playback, view, grower }: Workpiece, format: string) {
  if (grower.fault.value) return void notify("The scene has a mistake. Correct it first, or undo.");
  const step = playback.isAtEnd || playback.isPlaying.value ? undefined : playback.step.value;
  const set = Object.entries(view?.angles ?? {}).map(([key, degrees]) => `picture.${key}=${Math.round(degrees)}`);
  const name = draft.name + (step === undefined ? "" : `-step-${step}`) + format;
  if (step !== undefined) set.push(`steps=${step}`);
  await fetchFile(name, "downloads", { scene: draft.scene, seed: draft.seed, format, set });
}

/** Has the server make a file, and hands it to the user. */
export async function fetchFile(name: string, path: string, request: object) {
  const stop = new AbortController();
  const done = notify(`Making ${name}…`, { kind: "work", action: { label: "Cancel", run: () => stop.abort() } });
  try {
    const response = await send("POST", path, request, stop.signal);
    handOver(await response.blob(), name);
    for (const note of JSON.parse(response.headers.get("Swarm-Notes") ?? "[]")) notify(`${name}: ${note}`);
  } catch (error) {
    if (!stop.signal.aborted) notifyFailure(error as Error);
  } finally {
    done();
  }
}

/** With the seed written in, so that the file grows what is shown. */
function downloadScene({ draft: { name, scene, seed }, grower }: Workpiece) {
  const change = seed && !grower.fault.value && !grower.isBusy.value ? setValue(scene, ["seed"], seed) : null;
  handOver(new Blob([applied(scene, change)], { type: "application/yaml" }), `${name}.yaml`);
}

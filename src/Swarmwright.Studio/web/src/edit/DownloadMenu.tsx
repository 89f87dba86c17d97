import { connection } from "../growth/socket";
import { FormatMenu, fetchFile } from "../shell/downloads";
import { handOver } from "../shell/files";
import { notify } from "../shell/notices";
import { applied, namedFiles, setValue } from "../yaml/spans";
import type { OpenDesign } from "./OpenDesign";

export function DownloadMenu({ work }: { work: OpenDesign }) {
  const choose = (format: string) => (format === ".yaml" ? downloadScene(work) : download(work, format));
  const growth = work.growth.value;
  const builtNothing = growth?.progress.value.end && growth.isEmpty;
  const { formats, flockFormats, frameFormats } = work.keys;
  const offered = work.results.terms.value.includes("utilization") ? [...formats, ...frameFormats] : formats;
  return <FormatMenu label="Download" formats={builtNothing ? flockFormats : offered} onChoose={choose} />;
}

/** What is downloaded is what is seen: from this side, in these colors and, if the timeline is paused part way, at that step. */
async function download({ draft, playback, view, grower, results }: OpenDesign, format: string) {
  if (grower.fault.value)
    return void notify("The scene has a mistake. Correct it first, or undo.", { holds: () => !!grower.fault.value });
  const step = playback.isAtEnd || playback.isPlaying.value ? undefined : playback.step.value;
  const set = Object.entries(view?.angles ?? {}).map(([key, degrees]) => `picture.${key}=${Math.round(degrees)}`);
  const name = draft.name + (step === undefined ? "" : `-step-${step}`);
  if (step !== undefined) set.push(`steps=${step}`);
  if (results.terms.value.length > 0) {
    const isShown = !!results.shown.value;
    set.push(
      `picture.color=${isShown ? results.color.value : "none"}`,
      `picture.deflected=${isShown && results.deflected.value}`,
    );
  }
  await fetchFile(name + format, "downloads", { scene: draft.scene, seed: draft.seed, format, set, name });
}

/** With the seed written in, so that the file grows what is shown. The text alone needs no server. */
function downloadScene({ draft: { name, scene }, grower }: OpenDesign) {
  const seed = grower.growth.value?.scene.seed;
  const change = seed && !grower.fault.value && !grower.isBusy.value ? setValue(scene, ["seed"], seed) : null;
  const [text, hasMeshes] = [applied(scene, change), namedFiles(scene).length > 0];
  if (hasMeshes && !grower.fault.value && connection.value === "open") {
    return fetchFile(`${name}.yaml`, "downloads", { scene: text, format: ".yaml", name });
  }
  handOver(new Blob([text], { type: "application/yaml" }), `${name}.yaml`);
  if (hasMeshes) notify(`${name}.yaml came without its meshes. They come along when the scene can grow.`);
}

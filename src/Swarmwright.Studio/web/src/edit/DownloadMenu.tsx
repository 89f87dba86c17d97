import { FormatMenu, fetchFile } from "../shell/downloads";
import { handOver } from "../shell/files";
import { notify } from "../shell/notices";
import { applied, setValue } from "../yaml/spans";
import type { OpenDesign } from "./OpenDesign";

export function DownloadMenu({ work }: { work: OpenDesign }) {
  const choose = (format: string) => (format === ".yaml" ? downloadScene(work) : download(work, format));
  return <FormatMenu label="Download" formats={work.keys.formats} onChoose={choose} />;
}

/** What is downloaded is what is seen: from this side and, if the timeline is paused part way, at that step. */
async function download({ draft, playback, view, grower }: OpenDesign, format: string) {
  if (grower.fault.value)
    return void notify("The scene has a mistake. Correct it first, or undo.", { holds: () => !!grower.fault.value });
  const step = playback.isAtEnd || playback.isPlaying.value ? undefined : playback.step.value;
  const set = Object.entries(view?.angles ?? {}).map(([key, degrees]) => `picture.${key}=${Math.round(degrees)}`);
  const name = draft.name + (step === undefined ? "" : `-step-${step}`) + format;
  if (step !== undefined) set.push(`steps=${step}`);
  await fetchFile(name, "downloads", { scene: draft.scene, seed: draft.seed, format, set });
}

/** With the seed written in, so that the file grows what is shown. */
function downloadScene({ draft: { name, scene }, grower }: OpenDesign) {
  const seed = grower.growth.value?.scene.seed;
  const change = seed && !grower.fault.value && !grower.isBusy.value ? setValue(scene, ["seed"], seed) : null;
  handOver(new Blob([applied(scene, change)], { type: "application/yaml" }), `${name}.yaml`);
}

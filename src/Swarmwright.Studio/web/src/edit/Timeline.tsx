import { IconButton, Slider } from "../shell/controls";
import { count, figure } from "../shell/wording";
import type { OpenDesign } from "./OpenDesign";

export function Timeline({ work }: { work: OpenDesign }) {
  const { playback } = work;
  const growth = work.growth.value;
  const progress = growth?.progress.value;
  const steps = progress?.end ? progress.step : (growth?.scene.steps ?? 0);
  const [step, isPlaying] = [Math.floor(playback.step.value), playback.isPlaying.value];
  return (
    <footer class="timeline" aria-busy={work.grower.isBusy.value}>
      <div class="row">
        <IconButton
          icon={isPlaying ? "pause" : "play"}
          label={isPlaying ? "Pause" : "Play"}
          class=""
          onClick={() => playback.toggle()}
        />
        <IconButton icon="back" label="One step back" onClick={() => playback.stepBy(-1)} />
        <IconButton icon="forward" label="One step on" onClick={() => playback.stepBy(1)} />
        <Slider label="Timeline" min={0} max={steps} step={1} value={step} onInput={(value) => playback.seek(value)} />
        <span class="step figures" style={{ minWidth: `${8 + 2 * figure(steps).length}ch` }}>
          Step {figure(step)} <span class="soft">of {figure(steps)}</span>
        </span>
      </div>
      <p class="tally row soft figures">
        {progress && `${progress.end ? "At the end" : `Growing, at step ${figure(progress.step)}`}: `}
        {progress && `${count(progress.parts, "part")}, ${count(progress.agents, "agent")}`}
        {progress?.end && (
          <span class="push" title="The same scene and seed give this hash everywhere, also with swarm grow.">
            Hash <code class="hash">{progress.end.hash}</code>
          </span>
        )}
      </p>
    </footer>
  );
}

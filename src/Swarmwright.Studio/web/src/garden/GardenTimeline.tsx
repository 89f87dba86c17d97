import { useSignal } from "@preact/signals";
import { IconButton, Slider } from "../shell/controls";
import { count, figure } from "../shell/wording";
import type { GardenSession } from "./GardenSession";

/** Steps per second. The last is as in GardenRoutes.cs. */
const speeds = { 15: "¼×", 30: "½×", 60: "1×", 180: "3×", 100000: "Fastest" };

export function GardenTimeline({ session }: { session: GardenSession }) {
  const [state, mirror, wanted] = [session.state.value, session.mirror.value, useSignal<number | null>(null)];
  if (!state || !mirror) return <footer class="timeline" />;

  // While the thumb is dragged, one request is under way at a time, and the next is for wherever it is by then.
  async function seek(step: number) {
    const isUnderWay = wanted.peek() !== null;
    wanted.value = step;
    if (isUnderWay) return;
    for (let asked: number | null = null; asked !== wanted.peek(); ) {
      asked = wanted.peek();
      await session.ask("time", { step: asked, isPlaying: false });
    }
    wanted.value = null;
  }

  return (
    <footer class="timeline" aria-busy={state.isRegrowing}>
      <div class="row">
        <IconButton
          icon={state.isPlaying ? "pause" : "play"}
          label={state.isPlaying ? "Pause" : "Play"}
          class=""
          onClick={() => session.togglePlay()}
        />
        <select
          class="field"
          aria-label="Speed"
          value={state.speed}
          onChange={(event) => session.ask("time", { speed: Number(event.currentTarget.value) })}
        >
          {Object.entries(speeds).map(([speed, label]) => (
            <option key={speed} value={speed}>
              {label}
            </option>
          ))}
        </select>
        <div class="marked">
          {mirror.marks.value.slice(-200).map((step) => (
            <i key={step} style={`--at: ${Math.min(step / (state.reached || 1), 1)}`} />
          ))}
          <Slider label="Timeline" min={0} max={state.reached} step={1} value={wanted.value ?? state.step} onInput={seek} />
        </div>
        <span class="step figures" style={{ minWidth: `${8 + 2 * figure(state.reached).length}ch` }}>
          Step {figure(state.step)} <span class="soft">of {figure(state.reached)}</span>
        </span>
      </div>
      <p class="tally row soft figures">
        {count(mirror.plants.value.length, "plant")}, {count(state.parts, "part")}, {figure(state.active)} growing and{" "}
        {count(state.dormant, "dormant agent")}
        {state.hash && (
          <span class="push" title="The downloaded YAML gives this hash everywhere, also with swarm grow.">
            Hash <code class="hash">{state.hash}</code>
          </span>
        )}
      </p>
    </footer>
  );
}

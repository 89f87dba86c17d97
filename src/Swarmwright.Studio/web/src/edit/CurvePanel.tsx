import "./curve-panel.css";
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { Chart } from "../chart/Chart";
import { CourseLine, valueNow } from "../chart/CourseLine";
import type { Growth } from "../growth/Growth";
import type { Playback } from "../growth/Playback";
import { post } from "../server/api";
import type { Server } from "../server/routes";
import { notifyFailure } from "../shell/notices";
import { linkTo } from "../shell/route";
import { capitalized } from "../shell/wording";
import type { OpenDesign } from "./OpenDesign";

type Phase = Server["CurvePhase"];

const short = (value: number) => Number(value.toPrecision(2));

function describe({ kind, mean, period }: Phase) {
  if (period !== null) return `Oscillating every ${short(period)} s`;
  return kind === "steady" ? `Steady at ${short(mean)}` : capitalized(kind);
}

/** The phases of a growth, once it has ended. */
function usePhases(growth: Growth | null) {
  const found = useSignal<{ growth: Growth; phases: Phase[] } | null>(null);
  const progress = growth?.progress.value;
  useEffect(() => {
    if (!growth || !progress?.end) return;
    const [leaving, { values, dt, stepsPerSample }] = [new AbortController(), growth.course];
    post("curves/phases", { values, interval: dt * stepsPerSample, agents: progress.agents }, leaving.signal)
      .then((phases) => Object.assign(found, { value: { growth, phases } }))
      .catch((error) => leaving.signal.aborted || notifyFailure(error));
    return () => leaving.abort();
  }, [growth, progress?.end]);
  return found.value?.growth === growth ? found.value.phases : [];
}

export function CurvePanel({ work }: { work: OpenDesign }) {
  const [growth, { playback }] = [work.growth.value, work];
  const phases = usePhases(growth);
  if (!growth) return <p class="empty">Nothing has grown yet.</p>;
  const { dt, values } = growth.course;
  const progress = growth.progress.value;
  const highest = Math.max(...values, 0);
  const top = highest > 0.2 || highest === 0 ? 1 : highest * 1.1;
  const seconds = Math.max(progress.end ? progress.step : growth.scene.steps, 1) * dt;
  const seek = (time: number) => playback.seek(Math.round(time / dt));

  return (
    <div class="curve-panel">
      <header>
        <h3 class="row">
          Neighborhood <Readout growth={growth} playback={playback} />
        </h3>
        <p class="soft">The share of the swarm that an agent sees. Click to go to a moment.</p>
      </header>
      <Chart label="Neighborhood over time" seconds={seconds} top={top} onPoint={seek}>
        {(scales) => (
          <>
            {phases.map(({ kind, from, to }) => (
              <rect
                key={from}
                class={`phase ${kind}`}
                x={scales.x(from)}
                width={Math.max(scales.x(to) - scales.x(from) - 1, 1)}
                y={scales.y(top)}
                height={scales.y(0) - scales.y(top)}
              />
            ))}
            <CourseLine growth={growth} playback={playback} scales={scales} />
          </>
        )}
      </Chart>
      <section aria-label="Phases">
        {phases.map((phase) => (
          <button key={phase.from} type="button" class="button quiet" onClick={() => seek(phase.from)}>
            <span class={`swatch ${phase.kind}`} />
            {describe(phase)}
            <span class="push figures">
              {phase.from.toFixed(1)} to {phase.to.toFixed(1)} s
            </span>
          </button>
        ))}
      </section>
      <a class="button" href={linkTo("curve")}>
        Draw a curve, and evolve a flock for it
      </a>
    </div>
  );
}

/** A component of its own, so that playing does not redraw the whole panel. */
function Readout({ growth, playback }: { growth: Growth; playback: Playback }) {
  return (
    <output class="push figures" aria-live="off">
      {short(valueNow(growth, playback))}{" "}
      <span class="soft">at {(Math.floor(playback.step.value) * growth.course.dt).toFixed(1)} s</span>
    </output>
  );
}

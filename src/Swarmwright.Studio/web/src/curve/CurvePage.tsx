import "./curve.css";
import { useEffect, useMemo } from "preact/hooks";
import { Chart } from "../chart/Chart";
import { CourseLine } from "../chart/CourseLine";
import { Grower } from "../growth/Grower";
import { Playback } from "../growth/Playback";
import { SavedItem } from "../saving/SavedItem";
import { SaveState } from "../saving/SaveState";
import { IconButton, Slider } from "../shell/controls";
import { Loaded } from "../shell/Loaded";
import { notifyFailure } from "../shell/notices";
import { figure } from "../shell/wording";
import { openInEdit } from "../store/designs";
import { Viewport } from "../view/Viewport";
import { CurveRun, planned } from "./CurveRun";
import { presets, Sketch, seconds } from "./Sketch";

export function CurvePage() {
  const load = () => new SavedItem({ kind: "form", id: "curve" }, "the curve").load();
  return <Loaded load={load}>{(item) => <Curve item={item} />}</Loaded>;
}

function Curve({ item }: { item: SavedItem }) {
  const [sketch, run] = useMemo(() => [new Sketch(item), new CurveRun(item)] as const, []);
  useEffect(() => run.watch(), []);
  const grower = useMemo(() => new Grower(), []);
  const playback = useMemo(() => new Playback(grower.growth), []);
  useEffect(() => {
    const unsubscribe = run.best.subscribe((scene) => scene && grower.grow({ scene, agents: true }));
    return () => {
      unsubscribe();
      playback.pause();
      grower.dispose();
    };
  }, []);

  const [growth, values, isRunning] = [grower.growth.value, sketch.values.value, run.isRunning.value];
  return (
    <div class="curve-page">
      <section class="drawing">
        <header>
          <h2>Draw a curve, and evolve a flock that follows it</h2>
          <p class="soft">
            Drag across the chart. High is a dense flock, in which each agent sees most others; low is a scattered one.
          </p>
        </header>
        <div class="row">
          <span class="soft">Start from</span>
          {Object.entries(presets).map(([name, course]) => (
            <button key={name} type="button" class="button" disabled={isRunning} onClick={() => sketch.take(course, true)}>
              {name}
            </button>
          ))}
          <span class="key target push">Your curve</span>
          <span class="key course">Best flock</span>
        </div>
        <Chart
          label="The curve to follow. Left and right pick a second, up and down change it."
          seconds={seconds}
          top={1}
          onPoint={(time, value, isDrag) => isRunning || sketch.draw(time, value, isDrag)}
          onKeyDown={(event) => isRunning || sketch.press(event)}
        >
          {(scales) => (
            <>
              <polyline class="target" points={scales.line(values, (time) => time)} />
              <circle class="pen" cx={scales.x(sketch.pen.value)} cy={scales.y(values[sketch.pen.value])} r="6" />
              {growth && <CourseLine growth={growth} playback={playback} scales={scales} />}
            </>
          )}
        </Chart>
        <Status {...{ item, sketch, run }} />
      </section>
      <Preview run={run} grower={grower} playback={playback} />
    </div>
  );
}

function Status({ item, sketch, run }: { item: SavedItem; sketch: Sketch; run: CurveRun }) {
  const [news, values, isRunning] = [run.news.value, sketch.values.value, run.isRunning.value];
  const press = () => (isRunning ? run.stop() : run.start(values)).catch(notifyFailure);
  return (
    <footer class="row">
      <button type="button" class={isRunning ? "button" : "button primary"} onClick={press}>
        {isRunning ? "Stop" : "Evolve a flock"}
      </button>
      <p class="figures">
        {news && run.isFor(values) ? (
          <>
            <b>Error {news.error.toFixed(3)}</b> after {figure(news.tried)} of {figure(planned)} flocks
            <span class="soft"> · stored as the run {news.run}</span>
          </>
        ) : (
          <span class="soft">{isRunning ? "Starting…" : "Stop whenever the fit is good enough."}</span>
        )}
      </p>
      <span class="push" />
      <SaveState item={item} />
    </footer>
  );
}

function Preview({ run, grower, playback }: { run: CurveRun; grower: Grower; playback: Playback }) {
  const [growth, scene, isPlaying] = [grower.growth.value, run.best.value, playback.isPlaying.value];
  const shown = () =>
    grower.growth.value && {
      growth: grower.growth.value,
      step: playback.step.value,
      agents: true,
      viewCones: false,
      site: false,
      picked: null,
    };
  const open = () => scene && openInEdit({ name: run.news.peek()?.run ?? "Flock", scene });
  return (
    <aside aria-label="The best flock">
      <div class="stage">
        {growth ? (
          <Viewport label="The best flock in 3D. Arrow keys turn it." shown={shown} />
        ) : (
          <p class="empty">The best flock will fly here.</p>
        )}
      </div>
      <footer class="row">
        <IconButton
          icon={isPlaying ? "pause" : "play"}
          label={isPlaying ? "Pause" : "Play"}
          class=""
          disabled={!growth}
          onClick={() => playback.toggle()}
        />
        <Slider
          label="Timeline"
          min={0}
          max={growth?.scene.steps ?? 0}
          step={1}
          value={Math.floor(playback.step.value)}
          onInput={(step) => playback.seek(step)}
        />
        <button type="button" class="button" disabled={!scene} onClick={open}>
          Open in Edit
        </button>
      </footer>
    </aside>
  );
}

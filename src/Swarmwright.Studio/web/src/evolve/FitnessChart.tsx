import { figure } from "../shell/wording";
import { type Generation, score } from "../store/runs";

const [width, height] = [300, 112];
const plot = { left: 34, right: width - 6, top: 8, bottom: height - 20 };

/** Best and mean fitness by generation. The lines break where the experiment changed. */
export function FitnessChart({ history, planned }: { history: Generation[]; planned: number }) {
  const last = history.at(-1);
  const values = history.flatMap(({ best, mean }) => [best, mean]);
  const low = Math.min(0, ...values);
  const high = Math.max(...values) > low ? Math.max(...values) : low + 1;
  const end = Math.max(planned, last?.number ?? 0, 2);
  const x = (number: number) => plot.left + ((plot.right - plot.left) * (number - 1)) / (end - 1);
  const y = (value: number) => plot.bottom - ((plot.bottom - plot.top) * (value - low)) / (high - low);
  const line = (key: "best" | "mean") =>
    history.map((at, index) => `${history[index - 1]?.stage === at.stage ? "L" : "M"}${x(at.number)} ${y(at[key])}h0`).join("");

  return (
    <section class="fitness" aria-label="Fitness">
      <header class="row">
        <h3>Fitness by generation</h3>
        {last && (
          <>
            <span class="best push figures">last: best {score(last.best)}</span>
            <span class="mean figures">mean {score(last.mean)}</span>
          </>
        )}
      </header>
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label="Best and mean fitness of each generation">
        {[low, (low + high) / 2, high].map((value) => (
          <g key={value}>
            <path class="grid" d={`M${plot.left} ${y(value)}H${plot.right}`} />
            <text x={plot.left - 6} y={y(value) + 3} text-anchor="end">
              {last && score(value)}
            </text>
          </g>
        ))}
        <text x={plot.left} y={height - 4}>
          1
        </text>
        <text x={(plot.left + plot.right) / 2} y={height - 4} text-anchor="middle">
          generation
        </text>
        <text x={plot.right} y={height - 4} text-anchor="end">
          {figure(end)}
        </text>
        <path class="mean" d={line("mean")} />
        <path class="best" d={line("best")} />
        {last && <circle class="best" cx={x(last.number)} cy={y(last.best)} r="2.5" />}
      </svg>
    </section>
  );
}

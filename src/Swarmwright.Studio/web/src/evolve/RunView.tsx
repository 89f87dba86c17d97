import "./run.css";
import "./panel.css";
import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { connection } from "../growth/socket";
import { get } from "../server/api";
import { Tabs } from "../shell/controls";
import { count } from "../shell/wording";
import type { Design, Results, Run } from "../store/runs";
import { Archive } from "./Archive";
import { missesOf } from "./DesignFacts";
import { DesignPanel } from "./DesignPanel";
import { DesignTile } from "./DesignTile";
import { FitnessChart } from "./FitnessChart";
import { Front } from "./front/Front";
import { RunBar } from "./RunBar";

const mostFittest = 24;
const allRanAway = "Every design so far was too large or too slow. Start a new run with a higher budget or fewer steps.";

/** A run as it stands. It follows the store, so it looks the same wherever the run is being worked on. */
export function RunView({ run }: { run: Run }) {
  const [results, failure] = [useSignal<Results | null>(null), useSignal("")];
  const [tab, picked] = [useSignal(""), useSignal<Design | null>(null)];
  const reading = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = connection.peek() === "open" || !results.peek();
    async function read() {
      try {
        if (isWanted) [results.value, failure.value] = [await get(`runs/${run.id}`), ""];
      } catch (error) {
        failure.value = (error as Error).message;
      }
    }

    // One after the other, so that a slow answer is neither overtaken nor thrown away.
    reading.current = reading.current.then(read);
    return () => {
      isWanted = false;
    };
  }, [run.generations, run.state, connection.value]);

  const now = results.value;
  if (!now) return <p class="empty">{failure.value}</p>;
  const chosen = picked.value ?? now.designs[0];
  const choose = (design: Design) => {
    picked.value = design;
  };
  const tile = (design: Design) => (
    <DesignTile
      key={design.id}
      run={run.id}
      design={design}
      isChosen={design.id === chosen.id}
      hasFitness={!now.seeksFront}
      choose={() => choose(design)}
    />
  );
  const titles = viewsOf(now);
  const view = titles.includes(tab.value) ? tab.value : titles[0];
  const kept =
    view === "Front"
      ? `${count(now.front.length, "best trade-off")}`
      : now.axes && `${count(now.designs.length, "kind")} found. Each keeps its fittest design.`;
  const nearest = now.designs.some(({ isFeasible }) => isFeasible) ? undefined : now.designs.find(({ isRunaway }) => !isRunaway);

  return (
    <div class="run">
      <RunBar run={run} results={now} />
      <section class="results" aria-label="Designs">
        {run.failure && (
          <p class="banner" role="alert">
            The run has stopped: {run.failure}
          </p>
        )}
        {chosen?.isRunaway && !picked.value && <p class="banner">{allRanAway}</p>}
        {nearest && (
          <p class="banner">
            No design meets the limits{run.state === "stopped" ? "" : " yet"}. These are the nearest. In design {nearest.id},{" "}
            {missesOf(nearest, now)}.
          </p>
        )}
        {titles.length > 1 && now.designs.length > 0 && (
          <header class="results-bar row">
            <Tabs
              titles={titles}
              chosen={{
                get value() {
                  return view;
                },
                set value(to) {
                  tab.value = to;
                },
              }}
            />
            <span class="soft push">{kept}</span>
          </header>
        )}
        {now.designs.length === 0 ? (
          <p class="empty">{excuse(run)}</p>
        ) : view === "Front" ? (
          <Front run={run.id} results={now} chosen={chosen} choose={choose} />
        ) : now.axes && view === "Archive" ? (
          <Archive axes={now.axes} designs={now.designs} meanings={now.meanings} tile={tile} />
        ) : (
          <div class="fittest">{now.designs.slice(0, now.seeksFront ? undefined : mostFittest).map(tile)}</div>
        )}
      </section>
      <aside>
        {!now.seeksFront && <FitnessChart history={now.history} planned={now.planned} />}
        {chosen && <DesignPanel run={run.id} design={chosen} isBest={chosen.id === now.designs[0]?.id} results={now} />}
      </aside>
    </div>
  );
}

/** The first is what the run's search is after. */
function viewsOf({ axes, front, seeksFront }: Results) {
  const fronts = front.length > 0 ? ["Front"] : [];
  return seeksFront ? [...fronts, "Pictures"] : [...(axes ? ["Archive"] : []), "Fittest", ...fronts];
}

function excuse({ state, best }: Run) {
  if (best !== null) return allRanAway;
  return state === "stopped"
    ? "No generation is done yet. Resume the run to see designs."
    : "The first generation is growing. Its pictures appear here.";
}

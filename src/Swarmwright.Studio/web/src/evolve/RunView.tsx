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
import { DesignPanel } from "./DesignPanel";
import { DesignTile } from "./DesignTile";
import { FitnessChart } from "./FitnessChart";
import { RunBar } from "./RunBar";

const mostFittest = 24;
const allRanAway = "Every design so far was too large or too slow. Start a new run with a higher budget or fewer steps.";

/** A run as it stands. It follows the store, so it looks the same wherever the run is being worked on. */
export function RunView({ run }: { run: Run }) {
  const [results, failure] = [useSignal<Results | null>(null), useSignal("")];
  const [tab, picked] = [useSignal("Archive"), useSignal<Design | null>(null)];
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
  const tile = (design: Design) => (
    <DesignTile
      key={design.id}
      run={run.id}
      design={design}
      isChosen={design.id === chosen.id}
      choose={() => {
        picked.value = design;
      }}
    />
  );
  const showsArchive = now.axes && tab.value === "Archive";
  const kept = now.axes ? `${count(now.designs.length, "kind")} found. Each keeps its fittest design.` : "";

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
        {now.axes && now.designs.length > 0 && (
          <header class="results-bar row">
            <Tabs titles={["Archive", "Fittest"]} chosen={tab} />
            <span class="soft push">{kept}</span>
          </header>
        )}
        {now.designs.length === 0 ? (
          <p class="empty">{excuse(run)}</p>
        ) : now.axes && showsArchive ? (
          <Archive axes={now.axes} designs={now.designs} meanings={now.meanings} tile={tile} />
        ) : (
          <div class="fittest">{now.designs.slice(0, mostFittest).map(tile)}</div>
        )}
      </section>
      <aside>
        <FitnessChart history={now.history} planned={now.planned} />
        {chosen && <DesignPanel run={run.id} design={chosen} isBest={chosen.id === now.designs[0]?.id} results={now} />}
      </aside>
    </div>
  );
}

function excuse({ state, best }: Run) {
  if (best !== null) return allRanAway;
  return state === "stopped"
    ? "No generation is done yet. Resume the run to see designs."
    : "The first generation is growing. Its pictures appear here.";
}

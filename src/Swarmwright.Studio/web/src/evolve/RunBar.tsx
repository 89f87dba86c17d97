import { useSignal } from "@preact/signals";
import { moveToTrash } from "../saving/trash";
import { send } from "../server/api";
import { Choice, IconButton, Menu } from "../shell/controls";
import { choose } from "../shell/dialogs";
import { fetchFile } from "../shell/downloads";
import { Icon } from "../shell/Icon";
import { notifyFailure } from "../shell/notices";
import { go, linkTo } from "../shell/route";
import { capitalized, count, figure } from "../shell/wording";
import { type Results, type Run, refreshRuns } from "../store/runs";

/** A run's name and progress, and what can be done with it. */
export function RunBar({ run, results }: { run: Run; results: Results }) {
  const { id, name, state, generations } = run;
  const isFinished = state === "stopped" && generations >= results.planned;
  const isAsking = useSignal(false);
  const words = { running: "Running", elsewhere: "Running outside the studio", stopped: isFinished ? "Finished" : "Stopped" };

  async function stopOrResume() {
    const body = isFinished ? await askHowFar(generations) : {};
    if (!body || isAsking.value) return;
    isAsking.value = true;
    await send("POST", `runs/${id}/${state === "running" ? "stop" : "resume"}`, body)
      .then(refreshRuns)
      .catch(notifyFailure);
    isAsking.value = false;
  }

  async function remove() {
    if (await moveToTrash({ kind: "run", id: `${id}` }, name, () => go("evolve", `${id}`))) go("evolve");
  }

  const download = (
    <>
      <Icon name="download" /> Download
    </>
  );
  return (
    <header class="run-bar row" style={`--done: ${state === "stopped" ? 0 : generations / results.planned}`}>
      <h2 title={name}>{name}</h2>
      <p class="soft figures">
        <b role="status">{words[state]}</b> · {figure(generations)} of {count(results.planned, "generation")} ·{" "}
        {count(run.evaluations, "design")} · seed {results.seed}
      </p>
      <span class="push" />
      {state !== "elsewhere" && (
        <>
          <IconButton icon="trash" label="Delete the run" onClick={remove} />
          <button type="button" class="button" onClick={stopOrResume}>
            <Icon name={state === "running" ? "pause" : "play"} />{" "}
            {state === "running" ? "Stop" : isFinished ? "Go on…" : "Resume"}
          </button>
        </>
      )}
      {results.designs.length > 0 && (
        <a
          class="button"
          href={linkTo("evolve", "new", `${id}`)}
          title="A new run from these results, with another target or objectives"
        >
          Branch…
        </a>
      )}
      <Menu label={download} disabled={results.designs.length === 0}>
        {results.reports.map((report) => (
          <Choice
            key={report.name}
            title={`${report.name === "csv" ? "Table" : capitalized(report.name)}, ${report.extension.slice(1).toUpperCase()}`}
            detail={capitalized(report.description)}
            onClick={() => fetchFile(`${name}-${report.name}${report.extension}`, `runs/${id}/reports/${report.name}`, {})}
          />
        ))}
      </Menu>
    </header>
  );
}

function askHowFar(done: number) {
  const choices = [10, 30, 100].map((more) => ({
    value: { generations: done + more },
    title: `${more} more generations`,
    detail: `To ${figure(done + more)} in all, as if it had never stopped.`,
  }));
  return choose("How far shall it go on?", choices);
}

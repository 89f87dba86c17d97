import "./evolve.css";
import { useMemo } from "preact/hooks";
import { Icon } from "../shell/Icon";
import { Loaded } from "../shell/Loaded";
import { linkTo, readdress } from "../shell/route";
import { count } from "../shell/wording";
import { type Run, refreshRuns, runs, score, useWatchedRuns } from "../store/runs";
import { RunView } from "./RunView";
import { Setup } from "./Setup";

/** `#/evolve/ID` shows a run, and `#/evolve/new`, `new/RUN`, `new/RUN/DESIGN` or `new/design/ID` sets one up. */
export function EvolvePage({ args }: { args: string[] }) {
  useWatchedRuns();
  return <Loaded load={refreshRuns}>{(listed) => <Page args={args} latest={listed[0]} />}</Loaded>;
}

function Page({ args, latest }: { args: string[]; latest?: Run }) {
  const [shown, ...from] = useMemo(() => {
    if (args.length > 0) return args;
    const usual = `${latest?.id ?? "new"}`;
    readdress("evolve", usual);
    return [usual];
  }, []);
  const listed = runs.value ?? [];
  const run = listed.find(({ id }) => `${id}` === shown);

  return (
    <div class="evolve">
      <nav aria-label="Runs">
        <a class="button" href={linkTo("evolve", "new")} aria-current={shown === "new" && "page"}>
          <Icon name="plus" /> New run
        </a>
        {listed.map((other) => (
          <a key={other.id} class="choice" href={linkTo("evolve", `${other.id}`)} aria-current={other === run && "page"}>
            <b title={other.name}>{other.name}</b>
            {other.state !== "stopped" && <i class="swatch" role="img" aria-label="running" />}
            <span class="figures">
              {count(other.generations, "generation")}
              {other.best !== null && !other.seeksFront && ` · best ${score(other.best)}`}
            </span>
          </a>
        ))}
        {listed.length === 0 && (
          <p class="soft">
            No runs yet. Those that you start here or with <code>swarm evolve</code> are listed here.
          </p>
        )}
      </nav>
      {shown === "new" ? (
        <Setup from={from} />
      ) : run ? (
        <RunView run={run} />
      ) : (
        <p class="empty">This run is not in the store. It may be in the trash.</p>
      )}
    </div>
  );
}

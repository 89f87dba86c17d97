import { signal, useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { Grower } from "../growth/Grower";
import { Analyzer } from "../results/Analyzer";
import { notifyFailure } from "../shell/notices";
import { linkTo } from "../shell/route";
import { type Draft, openInBreed, openInEdit } from "../store/designs";
import { type Design, draftOf, type Results, score } from "../store/runs";
import { withUnit } from "../store/terms";
import { Viewport } from "../view/Viewport";
import { plain } from "../yaml/assistance";
import { Genes, missesOf } from "./DesignFacts";

/** One design: in 3D, with its scores, and the ways to go on with it. */
export function DesignPanel({
  run,
  design,
  isBest,
  results,
}: {
  run: number;
  design: Design;
  isBest: boolean;
  results: Results;
}) {
  const counts = (term: string) => [...results.objectives, ...results.require].some(({ name }) => name === term);
  const misses = missesOf(design, results);
  const open = (where: (draft: Draft) => unknown) => () => draftOf(run, design.id).then(where).catch(notifyFailure);
  return (
    <section class="design-panel" aria-label="Chosen design">
      <header class="row">
        <h3>Design {design.id}</h3>
        <span class="soft" title={`Origin: ${design.origin}`}>
          {isBest && (misses ? "the nearest, " : results.seeksFront ? "" : "the best, ")}from generation {design.generation}
        </span>
        <b class="push figures">{design.isRunaway ? "runaway" : !results.seeksFront && score(design.fitness)}</b>
      </header>
      <Preview key={design.id} run={run} design={design.id} />
      {design.runawayReason && <p class="soft">It is a runaway, because {design.runawayReason}.</p>}
      {misses && <p class="misses">It misses a limit: {misses}.</p>}
      <dl class="figures">
        {Object.entries(design.terms).map(([term, value]) => (
          <div key={term} class={counts(term) ? "" : "soft"} title={plain(results.meanings[term])}>
            <dt>{term}</dt>
            <dd>{withUnit(value, results.units[term])}</dd>
          </div>
        ))}
      </dl>
      <Genes design={design} results={results} />
      <footer class="row">
        <button type="button" class="button" onClick={open(openInEdit)}>
          Open in Edit
        </button>
        {results.isBreedable && (
          <button type="button" class="button" title="Breed variations of this design by eye" onClick={open(openInBreed)}>
            Breed
          </button>
        )}
        <a class="button" href={linkTo("evolve", "new", `${run}`, `${design.id}`)} title="A new run from this design">
          Evolve…
        </a>
      </footer>
    </section>
  );
}

function Preview({ run, design }: { run: number; design: number }) {
  const [grower, failure] = [useMemo(() => new Grower(), []), useSignal("")];
  const analyzer = useMemo(() => new Analyzer(grower, signal({})), []);
  useEffect(() => {
    let isShown = true;
    draftOf(run, design).then(
      ({ scene }) => isShown && grower.grow({ scene }),
      (error: Error) => {
        failure.value = error.message;
      },
    );
    return () => {
      isShown = false;
      analyzer.dispose();
      grower.dispose();
    };
  }, []);

  // Shown only when it is whole, so that the view is fitted once. A frame is shown as it is built.
  const shown = () => {
    const growth = grower.growth.value;
    if (growth?.scene.view.colorTerms.length) return analyzer.result.value?.shown ?? null;
    return growth?.progress.value.end ? { growth, step: growth.progress.value.step, agents: growth.isEmpty } : null;
  };
  return (
    <div class="stage">
      <Viewport label={`Design ${design} in 3D. Arrow keys turn it.`} shown={shown} isTile />
      {!shown() && <p class="empty">{failure.value || analyzer.failure.value || grower.fault.value?.message || "Growing…"}</p>}
    </div>
  );
}

import "./terms.css";
import { signal } from "@preact/signals";
import { amount, useTerms, withUnit } from "../store/terms";
import { plain } from "../yaml/assistance";
import type { OpenDesign } from "./OpenDesign";

/** In a narrow window the card would hide much of the structure, so there it waits to be asked for. */
export const showsTerms = signal(innerWidth >= 1200);

/** The scene's terms. They are measured only once the growth in the view has ended, and the next change calls that off. */
export function TermsCard({ work }: { work: OpenDesign }) {
  const [growth, scene, fault] = [work.growth.value, work.yaml.text.value, work.grower.fault.value];
  const isGrown = growth && !work.grower.isBusy.value && !fault;
  const request = { scene, seed: growth?.scene.seed };
  const { now, before, failure, isCurrent } = useTerms(isGrown ? JSON.stringify(request) : null, request);
  if (!growth) return null;

  // Those of the frame stand under the panel.
  const problems = now?.problems.filter((problem) => !work.results.analyzer.result.value?.header.problems.includes(problem));
  return (
    <section class="terms floating" aria-label="Terms" aria-busy={!isCurrent && !failure} data-hash={now?.hash}>
      {!now && <p class="soft">{failure ?? "Measuring…"}</p>}
      {problems?.map((problem) => (
        <p key={problem} class="problem">
          {problem}
        </p>
      ))}
      <dl class="figures">
        {now?.terms.map(({ name, value, unit, meaning }) => {
          const was = before?.terms.find((term) => term.name === name)?.value ?? value;
          const hasChanged = amount(was) !== amount(value);
          return (
            <div key={name} title={plain(meaning) + (hasChanged ? `\nBefore the last change: ${withUnit(was, unit)}` : "")}>
              <dt>{name}</dt>
              <dd data-term={name}>{withUnit(value, unit)}</dd>
              <dd class="change">{hasChanged && (value > was ? "↑" : "↓")}</dd>
            </div>
          );
        })}
      </dl>
    </section>
  );
}

import type { Growth } from "../growth/Growth";
import type { Part } from "../growth/picking";
import { IconButton, Toggle } from "../shell/controls";
import { useShortcuts } from "../shell/shortcuts";
import { capitalized, count, figure } from "../shell/wording";
import type { Sight } from "../view/View";
import { Viewport } from "../view/Viewport";
import { MemberCard } from "./frame/MemberCard";
import { ResultBar } from "./frame/ResultBar";
import type { OpenDesign } from "./OpenDesign";
import { showsTerms, TermsCard } from "./TermsCard";
import { PeopleClock, SunClock } from "./visit/Clock";
import { WalkThrough } from "./visit/WalkThrough";

export function Stage({ work }: { work: OpenDesign }) {
  return (
    <div class="stage-with-results">
      <SceneView work={work} />
      {work.results.terms.value.length > 0 && <ResultBar results={work.results} />}
    </div>
  );
}

/** The 3D view, and what floats over it. */
function SceneView({ work }: { work: OpenDesign }) {
  const { shows, picked, results, visit } = work;
  const [result, placing, member] = [results.shown.value, results.placing.value, results.member.value];
  const growth = work.growth.value;
  const end = growth?.progress.value.end;
  const asGrown = () =>
    work.growth.value && {
      growth: work.growth.value,
      step: work.playback.step.value,
      agents: shows.agents.value,
      viewCones: shows.viewCones.value,
      picked: picked.value,
    };
  const crowdNow = () => (results.isAtEnd.value && !results.placing.value ? results.analyzer.result.value?.crowd : null);
  function shown() {
    const own = results.shown.value ? { ...results.shown.value.shown, member: results.member.value } : asGrown();
    const crowd = visit.showsPeople.value ? crowdNow() : null;
    return (
      own && {
        ...own,
        site: shows.site.value || visit.isWalking.value,
        // Shadows on a painting would pass for values.
        sun: results.shown.value?.shown.isPainted ? null : visit.sun.value,
        people: crowd?.at(crowd.busiest + visit.seconds.value),
      }
    );
  }
  const isWalking = visit.isWalking.value;
  function startWalking() {
    work.playback.seek(Infinity);
    visit.isWalking.value = true;
  }
  const unpick = () => {
    [picked.value, results.member.value, results.placing.value] = [null, null, null];
  };
  const leave = () => {
    unpick();
    visit.isWalking.value = false;
  };
  useShortcuts([
    { keys: ["escape"], label: "Esc", does: "Let go of what is picked or being placed, or stop walking", run: leave },
  ]);

  function pick(part: Part | null, { ray, pixel }: Sight) {
    if (isWalking) return;
    if (!result) picked.value = part;
    else if (!placing) results.member.value = part && part.agent >= 0 ? part.agent : null;
    else {
      const joint = result.jointAt(ray, part?.agent, 16 * pixel);
      if (!joint) return;
      unpick();
      placing.place(joint.at);
    }
  }

  return (
    <div class="stage" style={{ background: growth?.scene.background ?? "" }}>
      <Viewport
        label="3D view. Arrow keys turn it."
        shown={shown}
        onView={(view) => Object.assign(work, { view })}
        onPick={pick}
      />
      {!growth && (
        <p class="empty">{work.grower.fault.value ? "The scene has a mistake, so nothing can grow yet." : "Growing…"}</p>
      )}
      <div class="view-tools floating">
        {!result && !isWalking && !growth?.isEmpty && <Toggle on={shows.agents}>Agents</Toggle>}
        {!result && !isWalking && <Toggle on={shows.viewCones}>View cones</Toggle>}
        {results.hasFrame.value && !results.isMap.value && <Toggle on={results.isOn}>Frame</Toggle>}
        {!!growth?.site.length && !isWalking && <Toggle on={shows.site}>Site</Toggle>}
        {crowdNow() && <Toggle on={visit.showsPeople}>People</Toggle>}
        {crowdNow() && visit.showsPeople.value && <PeopleClock visit={visit} />}
        {growth?.scene.view.walker && !isWalking && (
          <button type="button" class="button quiet" title="Walk through at eye level" onClick={startWalking}>
            Walk in
          </button>
        )}
        <Toggle on={showsTerms}>Terms</Toggle>
        {!isWalking && <IconButton icon="fit" label="Fit the view" onClick={() => work.view?.fit()} />}
      </div>
      {growth?.scene.view.sun && !result?.shown.isPainted && <SunClock work={work} />}
      {isWalking && <WalkThrough work={work} />}
      {showsTerms.value && <TermsCard work={work} />}
      {growth && !result && picked.value && <PartCard growth={growth} part={picked.value} close={unpick} />}
      {result && member !== null && <MemberCard id={member} member={result.header.members[member]} close={unpick} />}
      {placing && (
        <p class="placing floating row" role="status">
          Click a joint for {placing.what}.
          <button type="button" class="button quiet" onClick={unpick}>
            Cancel
          </button>
        </p>
      )}
      {end?.stopped && (
        <p class="stopped banner" role="status">
          Stopped after {count(growth?.progress.value.step ?? 0, "step")}: {end.stopped}.
        </p>
      )}
    </div>
  );
}

function PartCard({ growth, part, close }: { growth: Growth; part: Part; close: () => void }) {
  return (
    <section class="maker floating" aria-label="Who built this" aria-live="polite">
      <header class="row">
        <h2>{capitalized(part.kind)}</h2>
        <IconButton icon="close" label="Close" class="quiet push" onClick={close} />
      </header>
      <dl>
        <dt>Agent</dt>
        <dd>
          {part.agent < 0 ? (
            "None: it was there from the start"
          ) : (
            <>
              No. {figure(part.agent)}, of type <b>{growth.scene.types[part.type].name}</b>
            </>
          )}
        </dd>
        <dt>Step</dt>
        <dd>{figure(part.step)}</dd>
        {part.rules.length > 0 && <dt>Rule</dt>}
        <dd>
          {part.rules.map((rule) => (
            <code key={rule}>{rule}</code>
          ))}
        </dd>
      </dl>
      <p class="soft">It is yellow in the view. The rest of this agent’s work is blue.</p>
    </section>
  );
}

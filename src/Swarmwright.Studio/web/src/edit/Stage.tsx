import type { Growth } from "../growth/Growth";
import type { Part } from "../growth/picking";
import { IconButton, Toggle } from "../shell/controls";
import { capitalized, count, figure } from "../shell/wording";
import { Viewport } from "../view/Viewport";
import type { OpenDesign } from "./OpenDesign";
import { showsTerms, TermsCard } from "./TermsCard";

/** The 3D view, and what floats over it. */
export function Stage({ work }: { work: OpenDesign }) {
  const { shows, picked } = work;
  const growth = work.growth.value;
  const end = growth?.progress.value.end;
  const shown = () =>
    work.growth.value && {
      growth: work.growth.value,
      step: work.playback.step.value,
      agents: shows.agents.value,
      viewCones: shows.viewCones.value,
      site: shows.site.value,
      picked: picked.value,
    };
  const pick = (part: Part | null) => {
    picked.value = part;
  };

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
        {!growth?.isEmpty && <Toggle on={shows.agents}>Agents</Toggle>}
        <Toggle on={shows.viewCones}>View cones</Toggle>
        {!!growth?.site.length && <Toggle on={shows.site}>Site</Toggle>}
        <Toggle on={showsTerms}>Terms</Toggle>
        <IconButton icon="fit" label="Fit the view" onClick={() => work.view?.fit()} />
      </div>
      {showsTerms.value && <TermsCard work={work} />}
      {growth && picked.value && <PartCard growth={growth} part={picked.value} close={() => pick(null)} />}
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

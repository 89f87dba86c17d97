import "./setup.css";
import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { SavedItem } from "../saving/SavedItem";
import { SaveState } from "../saving/SaveState";
import { get, post } from "../server/api";
import { IconButton, Tabs } from "../shell/controls";
import { Icon } from "../shell/Icon";
import { Loaded } from "../shell/Loaded";
import { NumberField } from "../shell/NumberField";
import { notifyFailure } from "../shell/notices";
import { go } from "../shell/route";
import { UndoRedo } from "../shell/UndoRedo";
import { capitalized, count } from "../shell/wording";
import { type Listing, listGallery } from "../store/designs";
import { loadNewRun, refreshRuns, runs } from "../store/runs";
import { plain } from "../yaml/assistance";
import { FaultButton, YamlEditor } from "../yaml/YamlEditor";
import { BoxTarget } from "./boxes/BoxTarget";
import { Examples } from "./Examples";
import { FounderNotes } from "./FounderNotes";
import { Founders, foundersOf } from "./Founders";
import { Goals } from "./Goals";
import { type Catalog, type Facts, Plan, type PlanStart } from "./Plan";
import { ShapeTarget } from "./ShapeTarget";
import { loadDesignPlan } from "./scene/designPlan";
import { SceneSettings } from "./scene/SceneSettings";

/**
 * Sets up a run. With the id of a run, and perhaps of a design, it starts from there and with that run's experiment. With
 * "design" and an id, it is a run on that design's scene.
 */
export function Setup({ from }: { from: string[] }) {
  const design = from[0] === "design" ? from[1] : undefined;
  async function load() {
    const [catalog, scenes] = await Promise.all([get("experiments") as Promise<Catalog>, listGallery()]);
    if (design) return { catalog, scenes, ...(await loadDesignPlan(design)) };
    const [{ name, text }] = catalog.examples;
    const start = from.length > 0 ? await planOf(Number(from[0])) : { example: name, text };
    const item = await loadNewRun(from);
    // Version 0.1 kept this form in the browser.
    if (from.length === 0) {
      item.set(JSON.parse(localStorage.getItem("planned run") ?? "{}"));
      localStorage.removeItem("planned run");
    }
    return { catalog, scenes, start, item };
  }

  return (
    <Loaded load={load}>
      {(loaded) => <Form {...loaded} design={design} first={from.length > 0 && !design ? `run/${from.join("/")}` : ""} />}
    </Loaded>
  );
}

async function planOf(run: number): Promise<PlanStart> {
  const { text } = await post(`runs/${run}/experiment`);
  const name = runs.peek()?.find(({ id }) => id === run)?.name ?? "run";
  return { text, example: name.replace(/-\d+$/, "") };
}

function Form({
  catalog,
  scenes,
  start,
  item,
  first,
  design,
}: {
  item: SavedItem;
  catalog: Catalog;
  scenes: Listing;
  start: PlanStart;
  first: string;
  design?: string;
}) {
  const plan = useMemo(() => new Plan(catalog, item, start), []);
  const [tab, isStarting] = [useSignal("Settings"), useSignal(false)];
  const [name, origin] = useMemo(() => [item.field("name"), item.field("origin", first)], []);
  useEffect(() => () => plan.dispose(), []);
  const [facts, fault] = [plan.facts.value, plan.fault.value];
  const hasScene = !!design || plan.get("scene") !== undefined;
  // That is how a run on a scene begins, so it is the next step and no mistake.
  const lacksObjective = JSON.stringify(plan.get("objectives")) === "{}" && !!facts;

  async function begin() {
    isStarting.value = true;
    try {
      const from = await foundersOf(origin.value);
      const order = { text: plan.yaml.text.value, example: plan.example.value, name: name.value.trim() || null, from };
      const { id } = await post("runs", order);
      // The next run needs another name, and the next branch starts from its run's experiment again.
      item.set({ name: undefined, origin: undefined, ...(first && { example: start.example, text: start.text }) });
      await refreshRuns();
      go("evolve", `${id}`);
    } catch (error) {
      notifyFailure(error as Error);
      isStarting.value = false;
    }
  }

  function showEditor() {
    tab.value = "Text";
  }

  return (
    <div class="setup">
      <header class="row">
        <h2>New run</h2>
        <Tabs titles={["Settings", "Text"]} chosen={tab} />
        <span class="push" />
        <SaveState item={item} />
        <UndoRedo history={plan.yaml} canUndo={plan.yaml.canUndo.value} canRedo={plan.yaml.canRedo.value} />
      </header>
      {tab.value === "Text" ? (
        <YamlEditor yaml={plan.yaml} />
      ) : hasScene ? (
        <SceneSettings plan={plan} design={design} />
      ) : (
        <Settings plan={plan} />
      )}
      <div class="problems" role="status">
        {lacksObjective ? (
          <p>Add an objective, to say what makes one design better than another.</p>
        ) : (
          fault && <FaultButton yaml={plan.yaml} fault={fault} showEditor={showEditor} />
        )}
        <FounderNotes plan={plan} origin={origin.value} />
      </div>
      <footer class="row">
        {facts && <Effort plan={plan} facts={facts} />}
        <Founders {...{ origin, first, scenes, hasScene }} />
        <label class="labeled wide">
          <span>Name</span>
          <input
            class="field"
            maxLength={100}
            placeholder="Automatic"
            value={name.value}
            onInput={(event) => {
              name.value = event.currentTarget.value;
            }}
          />
        </label>
        <span class="soft push">{facts && `Tries ${count(facts.generations * facts.population, "design")}`}</span>
        <button type="button" class="button primary" disabled={!facts || !!fault || isStarting.value} onClick={begin}>
          <Icon name="play" /> Start
        </button>
      </footer>
    </div>
  );
}

function Settings({ plan }: { plan: Plan }) {
  const facts = plan.facts.value;
  const Target = facts?.target === "shape" ? ShapeTarget : facts?.target === "boxes" ? BoxTarget : null;
  return (
    <div class="settings">
      <Examples plan={plan} />
      {facts && (
        <div>
          <section aria-label="Target">
            <h3>Target</h3>
            {Target ? (
              <Target key={facts.genome} plan={plan} />
            ) : (
              <p class="soft">This experiment’s target is set under “Text”.</p>
            )}
            {facts.scaling && <p class="scaling">{capitalized(plain(facts.scaling))}.</p>}
          </section>
          <Goals plan={plan} facts={facts} />
        </div>
      )}
    </div>
  );
}

function Effort({ plan, facts }: { plan: Plan; facts: Facts }) {
  const fields = [
    ["generations", "Generations", facts.generations],
    ["population", "Designs in each", facts.population],
    ["seed", "Seed", "random"],
  ] as const;
  return (
    <>
      {fields.map(([key, label, usual]) => (
        <div key={key} class="labeled">
          <span>{label}</span>
          <NumberField label={label} value={`${plan.get(key) ?? usual}`} onEnter={(to) => plan.set([key], to)} />
        </div>
      ))}
      {plan.get("seed") !== undefined && (
        <IconButton icon="close" label="Use a random seed" onClick={() => plan.set(["seed"], null)} />
      )}
    </>
  );
}

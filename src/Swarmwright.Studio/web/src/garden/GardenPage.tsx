import "./garden.css";
import { useEffect, useMemo } from "preact/hooks";
import { SavedItem } from "../saving/SavedItem";
import { SaveState } from "../saving/SaveState";
import { get } from "../server/api";
import { NameField, Tabs } from "../shell/controls";
import { useDrops } from "../shell/files";
import { Icon } from "../shell/Icon";
import { Loaded } from "../shell/Loaded";
import { go, readdress } from "../shell/route";
import { useShortcuts } from "../shell/shortcuts";
import { UndoRedo } from "../shell/UndoRedo";
import { type Draft, loadDesign } from "../store/designs";
import { createGarden, isWholeGarden, listGardens, takeHandedOver } from "../store/gardens";
import { openFiles } from "../store/imports";
import { chooseGarden } from "./GardenChooser";
import { GardenDownloads } from "./GardenDownloads";
import { GardenSession } from "./GardenSession";
import { GardenStage } from "./GardenStage";
import { GardenTimeline } from "./GardenTimeline";
import { choosePlant, startPlanting } from "./PlantChooser";
import { PlantsPanel } from "./PlantsPanel";
import { TendPanel } from "./TendPanel";

/** The address is a garden's id, `example/NAME`, `plant/DESIGN_ID`, or nothing for the garden that was tended last. */
export function GardenPage({ args: [first, second] }: { args: string[] }) {
  async function findId() {
    const example = first === "example" ? decodeURIComponent(second ?? "") : null;
    if (example) return createGarden(example, { example });
    if (first && first !== "plant") return first;
    return (await listGardens())[0]?.id ?? createGarden("garden", { example: "garden" });
  }

  async function load() {
    const [id, seed] = [await findId(), first === "plant" ? await loadDesign(second) : takeHandedOver()];
    const item = await new SavedItem({ kind: "garden", id }).load();
    const [{ formats }] = await Promise.all([get("keys"), get(`gardens/${id}`)]);
    readdress("garden", id);
    return { item, seed, formats };
  }

  return <Loaded load={load}>{(loaded) => <Garden {...loaded} />}</Loaded>;
}

function Garden({ item, seed, formats }: { item: SavedItem; seed?: Draft; formats: string[] }) {
  const session = useMemo(() => new GardenSession(item), []);
  useEffect(() => {
    if (seed) startPlanting(session, seed);
    return () => session.dispose();
  }, []);
  async function takeScene(draft: Draft) {
    if (isWholeGarden(draft)) go("garden", await createGarden(draft.name, { scene: draft.scene }));
    else startPlanting(session, draft);
  }

  useDrops("Drop a scene or an export to plant it, or a garden to open it", (files) => openFiles(files, { scene: takeScene }));
  useShortcuts([
    { keys: [" "], label: "Space", does: "Pause, or let it grow", run: () => session.togglePlay() },
    { keys: ["p"], label: "P", does: "Plant", run: () => choosePlant(session) },
    { keys: ["escape"], label: "Esc", does: "Stop planting", run: () => Object.assign(session.placing, { value: null }) },
    { label: "W A S D", does: "Fly ahead, left, back and right" },
    { label: "Q and E", does: "Sink and rise" },
    { keys: ["f"], label: "F", does: "Fit the view", run: () => session.view?.fit() },
  ]);

  return (
    <div class="edit garden">
      <section class="workbench" aria-label="Garden">
        <Toolbar session={session} formats={formats} />
        <GardenStage session={session} />
        <GardenTimeline session={session} />
      </section>
      <aside>
        <Tabs titles={["Tend", "Plants", "Evolution"]} chosen={session.panel} />
        <div class="panel" role="tabpanel" aria-label={session.panel.value}>
          {session.panel.value === "Plants" ? (
            <PlantsPanel session={session} formats={formats} />
          ) : (
            <TendPanel session={session} />
          )}
        </div>
      </aside>
    </div>
  );
}

function Toolbar({ session, formats }: { session: GardenSession; formats: string[] }) {
  const name = session.item.fields.value.name ?? "";
  return (
    <header class="toolbar row">
      <NameField of="garden" name={name} onRename={(name) => session.item.set({ name })} />
      <SaveState item={session.item} />
      <button type="button" class="button quiet" onClick={() => chooseGarden(session.id)}>
        Gardens…
      </button>
      <span class="push" />
      <History session={session} />
      <button type="button" class="button" onClick={() => choosePlant(session)}>
        <Icon name="plus" /> Plant
      </button>
      <GardenDownloads session={session} formats={formats} />
    </header>
  );
}

function History({ session }: { session: GardenSession }) {
  const [state, history] = [session.state.value, { undo: () => session.ask("undo"), redo: () => session.ask("redo") }];
  return <UndoRedo history={history} canUndo={!!state?.canUndo} canRedo={!!state?.canRedo} />;
}

import "./garden.css";
import { useEffect, useMemo } from "preact/hooks";
import { type Draft, loadDesign } from "../gallery/designs";
import { readFiles } from "../gallery/imports";
import { get } from "../shell/api";
import { NameField, Tabs } from "../shell/controls";
import { useDrops } from "../shell/files";
import { Icon } from "../shell/Icon";
import { Loaded } from "../shell/Loaded";
import { notify } from "../shell/notices";
import { go, readdress } from "../shell/route";
import { useShortcuts } from "../shell/shortcuts";
import { UndoRedo } from "../shell/UndoRedo";
import { GardenDownloads } from "./GardenDownloads";
import { GardenStage } from "./GardenStage";
import { GardenTimeline } from "./GardenTimeline";
import { chooseGarden, createGarden, isGarden, listGardens, takeHandedOver } from "./gardens";
import { choosePlant, startPlanting } from "./PlantChooser";
import { PlantsPanel } from "./PlantsPanel";
import { TendPanel } from "./TendPanel";
import { Visit } from "./Visit";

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
    const [{ formats }] = await Promise.all([get<{ formats: string[] }>("keys"), get(`gardens/${id}`)]);
    readdress("garden", id);
    return { id, seed, formats };
  }

  return <Loaded load={load}>{(loaded) => <Garden {...loaded} />}</Loaded>;
}

function Garden({ id, seed, formats }: { id: string; seed?: Draft; formats: string[] }) {
  const visit = useMemo(() => new Visit(id), []);
  useEffect(() => {
    if (seed) startPlanting(visit, seed);
    return () => visit.dispose();
  }, []);
  useDrops("Drop a scene or an export to plant it, or a garden to open it", async (files) => {
    const { file, draft } = await readFiles(files);
    if (!draft) notify(`${file.name} holds no scene.`);
    else if (isGarden(draft)) go("garden", await createGarden(draft.name, { scene: draft.scene }));
    else startPlanting(visit, draft);
  });
  useShortcuts([
    { keys: [" "], label: "Space", does: "Pause, or let it grow", run: () => visit.togglePlay() },
    { keys: ["p"], label: "P", does: "Plant", run: () => choosePlant(visit) },
    { keys: ["escape"], label: "Esc", does: "Stop planting", run: () => Object.assign(visit.placing, { value: null }) },
    { label: "W A S D", does: "Fly ahead, left, back and right" },
    { label: "Q and E", does: "Sink and rise" },
    { keys: ["f"], label: "F", does: "Fit the view", run: () => visit.view?.fit() },
  ]);

  return (
    <div class="edit garden">
      <section class="workbench" aria-label="Garden">
        <Toolbar visit={visit} formats={formats} />
        <GardenStage visit={visit} />
        <GardenTimeline visit={visit} />
      </section>
      <aside>
        <Tabs titles={["Tend", "Plants", "Evolution"]} chosen={visit.panel} />
        <div class="panel" role="tabpanel" aria-label={visit.panel.value}>
          {visit.panel.value === "Plants" ? <PlantsPanel visit={visit} formats={formats} /> : <TendPanel visit={visit} />}
        </div>
      </aside>
    </div>
  );
}

function Toolbar({ visit, formats }: { visit: Visit; formats: string[] }) {
  const name = visit.mirror.value?.label.value.name ?? "";
  return (
    <header class="toolbar row">
      <NameField of="garden" name={name} onRename={(name) => visit.ask("label", { name })} />
      <button type="button" class="button quiet" onClick={() => chooseGarden(visit.id)}>
        Gardens…
      </button>
      <span class="push" />
      <History visit={visit} />
      <button type="button" class="button" onClick={() => choosePlant(visit)}>
        <Icon name="plus" /> Plant
      </button>
      <GardenDownloads visit={visit} formats={formats} />
    </header>
  );
}

function History({ visit }: { visit: Visit }) {
  const [state, history] = [visit.state.value, { undo: () => visit.ask("undo"), redo: () => visit.ask("redo") }];
  return <UndoRedo history={history} canUndo={!!state?.canUndo} canRedo={!!state?.canRedo} />;
}

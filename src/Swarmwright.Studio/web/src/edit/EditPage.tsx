import "./edit.css";
import { useEffect, useMemo } from "preact/hooks";
import type { SavedItem } from "../saving/SavedItem";
import { get } from "../server/api";
import { Tabs } from "../shell/controls";
import { useDrops } from "../shell/files";
import { Loaded } from "../shell/Loaded";
import { readdress } from "../shell/route";
import { useShortcuts } from "../shell/shortcuts";
import { type Draft, draftOfItem, openDesign } from "../store/designs";
import { takeFiles } from "./drops";
import { GraphStage } from "./graphs/GraphStage";
import { type Keys, lastOpened, OpenDesign } from "./OpenDesign";
import { Problems } from "./Problems";
import { panels } from "./panels";
import { Stage } from "./Stage";
import { Timeline } from "./Timeline";
import { Toolbar } from "./Toolbar";

/** The address is `example/NAME`, a design's id, or nothing for what was open last. */
export function EditPage({ args }: { args: string[] }) {
  async function load() {
    const address = args.length > 0 ? args : lastOpened.get();
    const id = address[0] === "example" ? null : address[0];
    lastOpened.forget();
    if (args.length === 0) readdress("edit", ...address);
    const [keys, item] = await Promise.all([get("keys") as Promise<Keys>, id ? openDesign(id) : null]);
    const draft = item ? draftOfItem(item) : await get(`examples/${address[1]}`);
    lastOpened.set(address);
    return { keys, draft, item };
  }

  return <Loaded load={load}>{(loaded) => <Editor {...loaded} />}</Loaded>;
}

function Editor({ keys, draft, item }: { keys: Keys; draft: Draft; item: SavedItem | null }) {
  const work = useMemo(() => new OpenDesign(keys, draft, item), []);
  const { playback } = work;
  useEffect(() => () => work.dispose(), []);
  useDrops("Drop a mesh to add it to the site, or an export to reopen it", (files) => takeFiles(work, files));
  useShortcuts([
    { keys: [" "], label: "Space", does: "Play or pause", run: () => playback.toggle() },
    { keys: [","], label: "Comma", does: "One step back", run: () => playback.stepBy(-1) },
    { keys: ["."], label: "Period", does: "One step on", run: () => playback.stepBy(1) },
    { keys: ["f"], label: "F", does: "Fit the view", run: () => work.view?.fit() },
  ]);

  const panel = panels.find(({ title }) => title === work.panel.value) ?? panels[0];
  return (
    <div class="edit">
      <section class="workbench" aria-label="Structure">
        <Toolbar work={work} />
        {work.shows.graphs.value ? <GraphStage work={work} /> : <Stage work={work} />}
        <Timeline work={work} />
      </section>
      <aside>
        <Tabs titles={panels.map(({ title }) => title)} chosen={work.panel} />
        <div class="panel" role="tabpanel" aria-label={panel.title}>
          <panel.Content work={work} />
        </div>
        <Problems work={work} />
      </aside>
    </div>
  );
}

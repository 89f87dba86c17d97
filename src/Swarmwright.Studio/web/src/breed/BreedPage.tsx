import "./breed.css";
import { useEffect, useMemo } from "preact/hooks";
import { sendUnsent } from "../saving/outbox";
import { SavedItem } from "../saving/SavedItem";
import { SaveState } from "../saving/SaveState";
import { get } from "../server/api";
import { IconButton, NameField } from "../shell/controls";
import { fetchFile } from "../shell/downloads";
import { Icon } from "../shell/Icon";
import { Loaded } from "../shell/Loaded";
import { notify, notifyFailure } from "../shell/notices";
import { linkTo } from "../shell/route";
import { useShortcuts } from "../shell/shortcuts";
import { loadDesign } from "../store/designs";
import { Arrivals, ArrivingTiles } from "./Arrivals";
import { Controls } from "./Controls";
import { Descent, Makeup } from "./Descent";
import { FamilyTree } from "./FamilyTree";
import { type Family, found, lastFamily, randomStarts, usualTiles } from "./families";
import type { GrowingTile } from "./GrowingTile";
import { OpenFamily } from "./OpenFamily";
import { Starts } from "./Starts";
import { Tiles } from "./Tiles";

/**
 * The address is a family's id and a generation's number, `families`, or nothing for what was open last. A random start,
 * `example/NAME` and `design/ID` found a family, and give way to its address.
 */
export function BreedPage({ args }: { args: string[] }) {
  const [first, second] = useMemo(() => (args.length > 0 ? args : lastFamily.get()), []);
  const arrivals = useMemo(() => new Arrivals(), []);
  useEffect(() => () => arrivals.clear(), []);
  async function load() {
    lastFamily.forget();
    const start = await startOf(first, second);
    const done = start && notify("Breeding the first generation…", { kind: "work" });
    const family = start
      ? await arrivals.during((ticket) => found(start, ticket)).finally(done ?? undefined)
      : await sendUnsent().then(() => get(`families/${first}`));
    return { family, item: await new SavedItem({ kind: "family", id: family.id }).load(), number: start ? 1 : Number(second) };
  }

  if (!first || first === "families") return <Starts />;
  const waiting = arrivals.tiles.value.length > 0 && <ArrivingTiles arrivals={arrivals} places={usualTiles} />;
  return <Loaded {...{ load, waiting }}>{(loaded) => <FamilyView {...loaded} arrivals={arrivals} />}</Loaded>;
}

function startOf(kind: string, name: string) {
  if (Object.hasOwn(randomStarts, kind)) return kind as keyof typeof randomStarts;
  return kind === "example" ? get(`examples/${name}`) : kind === "design" ? loadDesign(name) : null;
}

function FamilyView({ family, item, number, arrivals }: { family: Family; item: SavedItem; number: number; arrivals: Arrivals }) {
  const breeding = useMemo(() => new OpenFamily(family, item, arrivals), []);
  useEffect(() => {
    breeding.show(number).catch(notifyFailure);
    return () => breeding.dispose();
  }, []);

  const onCurrent = (act: (specimen: GrowingTile) => void) => () => breeding.current.value && act(breeding.current.value);
  function rate(key: string) {
    breeding.wish({ rates: true });
    onCurrent((specimen) => breeding.rate(specimen, Number(key)))();
  }

  useShortcuts([
    { keys: [..."0123456789"], label: "0 to 9", does: "Rate the tile", run: rate },
    { keys: ["n"], label: "N", does: "Next generation", run: () => breeding.breedOn() },
    { keys: ["t"], label: "T", does: "Try again with the same parents", run: () => breeding.tryAgain() },
    { keys: ["e"], label: "E", does: "Open the tile in Edit", run: onCurrent((specimen) => breeding.edit(specimen)) },
    { keys: ["p"], label: "P", does: "Plant the tile in the garden", run: onCurrent((specimen) => breeding.plant(specimen)) },
    { keys: ["f"], label: "F", does: "Fit the tile's view", run: onCurrent((specimen) => specimen.view?.fit()) },
    { keys: [" "], label: "Space", does: "Grow them again", run: () => breeding.replay() },
  ]);

  const shown = breeding.shown.value;
  return (
    <div class="breed">
      <Toolbar breeding={breeding} />
      <FamilyTree breeding={breeding} />
      {breeding.isBreeding.value && arrivals.tiles.value.length > 0 ? (
        <ArrivingTiles arrivals={arrivals} places={breeding.wishes.value.tiles} />
      ) : shown ? (
        <Tiles breeding={breeding} {...shown} />
      ) : (
        <p class="empty">Growing…</p>
      )}
      <aside aria-label="Breeding">
        <Controls breeding={breeding} />
        <Makeup breeding={breeding} />
        <Descent breeding={breeding} />
      </aside>
    </div>
  );
}

function Toolbar({ breeding }: { breeding: OpenFamily }) {
  const { name, id } = breeding;
  const generation = breeding.shown.value?.generation;
  const exportAll = () => sendUnsent().then(() => fetchFile(`${name.value}.glb`, `families/${id}/model`, {}));
  return (
    <header class="toolbar row">
      <NameField of="family" name={name.value} onRename={(name) => breeding.item.set({ name })} />
      <SaveState item={breeding.item} />
      <span class="generation soft" role="status">
        {generation && `Generation ${generation.label}`}
      </span>
      <IconButton icon="play" label="Grow them again" class="quiet push" onClick={() => breeding.replay()} />
      <button
        type="button"
        class="button quiet"
        title={generation?.parent ? "Other children of the same parents" : "Another first generation"}
        onClick={() => breeding.tryAgain()}
      >
        <Icon name="dice" /> Try again
      </button>
      <button type="button" class="button quiet" title="Every generation, laid out in one GLB file" onClick={exportAll}>
        <Icon name="download" /> Download all
      </button>
      <a class="button" href={linkTo("breed", "families")}>
        New or other family…
      </a>
    </header>
  );
}

import { useSignal } from "@preact/signals";
import { get } from "../server/api";
import { Tabs } from "../shell/controls";
import { ask } from "../shell/dialogs";
import { Icon } from "../shell/Icon";
import { Loaded } from "../shell/Loaded";
import { notifyFailure } from "../shell/notices";
import { type Draft, listGallery, loadDesign } from "../store/designs";
import { Thumbnail } from "../store/Thumbnail";
import type { GardenSession } from "./GardenSession";

interface Offer {
  /** Under /api. Its picture is at this and `/picture`. */
  path: `${"examples" | "designs" | "seeds"}/${string}`;
  name: string;
  detail: string;
}

const bedSizes = [1, 7, 19, 37, 100];
/** So many offers are shown until the gardener asks for more. */
const page = 48;

/** Asks for a place on the ground, and plants there. A null seed stands for random genomes. */
export function startPlanting(session: GardenSession, seed: Draft | null, count = 1) {
  const what = count > 1 ? `sow ${count} plants` : `plant ${seed?.name ?? "a random plant"}`;
  const place = session.plant.bind(session, seed, count);
  if (session.mirror.peek()?.plants.peek().length === 0) place(null);
  else session.placing.value = { hint: `Click the ground to ${what}.`, radius: count > 1 ? 23 * Math.sqrt(count) : 14, place };
}

export async function choosePlant(session: GardenSession) {
  const chosen = await ask<{ path: Offer["path"] | null; count: number }>("Plant", (answer) => (
    <Loaded load={loadOffers}>{(offers) => <Chooser offers={offers} answer={(path, count) => answer({ path, count })} />}</Loaded>
  ));
  if (!chosen) return;
  const { path, count } = chosen;
  const load = async () => (!path ? null : path.startsWith("designs/") ? loadDesign(path.slice(8)) : get(path));
  load().then((seed) => startPlanting(session, seed, count), notifyFailure);
}

async function loadOffers(): Promise<Record<string, Offer[]>> {
  const [{ examples, designs }, seeds] = await Promise.all([listGallery(), get("seeds")]);
  return {
    Gallery: examples
      .filter(({ isPlantable }) => isPlantable)
      .map(({ name }) => ({ path: `examples/${name}`, name, detail: "" })),
    "Your designs": designs
      .filter(({ isPlantable }) => isPlantable)
      .map(({ id, name }) => ({ path: `designs/${id}`, name, detail: "" })),
    "Seed bank": seeds.map(({ id, name, origin, garden }) => ({ path: `seeds/${id}`, name, detail: `${origin}, in ${garden}` })),
  };
}

function Chooser({
  offers,
  answer,
}: {
  offers: Record<string, Offer[]>;
  answer: (path: Offer["path"] | null, count: number) => void;
}) {
  const [tab, count, shown] = [useSignal("Gallery"), useSignal(1), useSignal(page)];
  const listed = offers[tab.value];
  return (
    <div class="chooser">
      <div class="row">
        <Tabs titles={Object.keys(offers)} chosen={tab} />
        <select
          class="field push"
          aria-label="How many"
          onChange={(event) => Object.assign(count, { value: Number(event.currentTarget.value) })}
        >
          {bedSizes.map((size) => (
            <option key={size} value={size}>
              {size === 1 ? "One plant" : `A bed of ${size}`}
            </option>
          ))}
        </select>
        <button type="button" class="button primary" title="Each gets a new grammar." onClick={() => answer(null, count.value)}>
          <Icon name="dice" /> At random
        </button>
      </div>
      <div class="offers">
        {listed.length === 0 && (
          <p class="empty">
            {tab.value === "Seed bank"
              ? "Every genome that grows in a garden is kept here."
              : "What you save in Edit shows here, if it can be planted."}
          </p>
        )}
        <ul class="cards">
          {listed.slice(0, shown.value).map(({ path, name, detail }) => (
            <li key={path} class="card">
              <button type="button" aria-label={name} onClick={() => answer(path, count.value)}>
                <Thumbnail path={`${path}/picture`} />
                <h3>{name}</h3>
                <p class="soft">{detail}</p>
              </button>
            </li>
          ))}
        </ul>
        {listed.length > shown.value && (
          <button type="button" class="button" onClick={() => Object.assign(shown, { value: shown.value + page })}>
            Show more
          </button>
        )}
      </div>
    </div>
  );
}

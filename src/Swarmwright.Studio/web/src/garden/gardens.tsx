import { useSignal } from "@preact/signals";
import { type Draft, type Listing, listGallery } from "../gallery/designs";
import { call, get, send } from "../shell/api";
import { Choice, IconButton, maxNameLength } from "../shell/controls";
import { ask } from "../shell/dialogs";
import { Loaded } from "../shell/Loaded";
import { notify, notifyFailure } from "../shell/notices";
import { go } from "../shell/route";
import { dateAndTime } from "../shell/wording";
import { valueAt, valuesOf } from "../yaml/spans";

interface Listed {
  id: string;
  name: string;
  changed: string;
}

export const listGardens = () => get<Listed[]>("gardens");

/** See NewGarden in Grounds.cs. */
interface Origin {
  example?: string;
  scene?: string;
  views?: string;
}

/** With neither an example nor a scene it is empty. Gives its id. */
export async function createGarden(name: string, from: Origin = {}): Promise<string> {
  return (await (await send("POST", "gardens", { ...from, name: name.slice(0, maxNameLength) })).json()).id;
}

/** Grows a plant in a new garden of its own, and goes there. */
export async function growAlone(seed: Draft) {
  const id = await createGarden(`${seed.name} alone`);
  await send("POST", `gardens/${id}/plantings`, { seed });
  go("garden", id);
}

let handedOver: Draft | undefined;

/** For other pages: goes to the garden that was last tended, and asks where to plant this. */
export function plantInGarden(seed: Draft) {
  handedOver = seed;
  go("garden");
}

export function takeHandedOver() {
  const seed = handedOver;
  handedOver = undefined;
  return seed;
}

export function chooseGarden(current: string) {
  const load = () => Promise.all([listGardens(), listGallery()]);
  ask<void>("Gardens", (close) => (
    <Loaded load={load}>{([first, { examples }]) => <Gardens {...{ first, examples, current, close }} />}</Loaded>
  ));
}

function Gardens(props: { first: Listed[]; examples: Listing["examples"]; current: string; close: () => void }) {
  const gardens = useSignal(props.first);
  const open = (...address: string[]) => {
    props.close();
    go("garden", ...address);
  };

  async function remove(id: string) {
    const { name, ...origin } = await get<Origin & { name: string }>(`gardens/${id}`);
    await call(`gardens/${id}`, { method: "DELETE" });
    const run = () => createGarden(name, origin).then(open, notifyFailure);
    notify(`Deleted “${name}”.`, { action: { label: "Undo", run } });
    gardens.value = await listGardens();
    if (id === props.current) open();
  }

  return (
    <div class="listing">
      <Choice title="New empty garden" onClick={() => createGarden("New garden").then(open, notifyFailure)} />
      <h3>Your gardens</h3>
      {gardens.value.map(({ id, name, changed }) => (
        <div key={id} class="row">
          <Choice title={name} detail={id === props.current ? "Open now" : dateAndTime(changed)} onClick={() => open(id)} />
          <IconButton icon="trash" label={`Delete ${name}`} onClick={() => remove(id).catch(notifyFailure)} />
        </div>
      ))}
      <h3>Start from an example</h3>
      {props.examples
        .filter(({ isGarden }) => isGarden)
        .map(({ name, summary }) => (
          <Choice key={name} title={name} detail={summary} onClick={() => open("example", name)} />
        ))}
    </div>
  );
}

export const isGarden = ({ scene }: Draft) => valueAt(valuesOf(scene), ["garden"]) !== undefined;

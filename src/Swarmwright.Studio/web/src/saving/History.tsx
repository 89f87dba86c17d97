import { get } from "../server/api";
import type { Server } from "../server/routes";
import { Choice } from "../shell/controls";
import { ask } from "../shell/dialogs";
import { Loaded } from "../shell/Loaded";
import { notifyFailure } from "../shell/notices";
import { dateAndTime } from "../shell/wording";
import { pathOf } from "./outbox";
import type { SavedItem } from "./SavedItem";
import { describe } from "./wording";

export async function showHistory(item: SavedItem) {
  const load = () => item.load().then(() => get(`${pathOf(item.key)}/versions`));
  const version = await ask<number>("History", (choose) => (
    <Loaded load={load}>{(versions) => <Versions {...{ versions, choose }} />}</Loaded>
  ));
  if (version !== undefined) await goBack(item, version).catch(notifyFailure);
}

async function goBack(item: SavedItem, version: number) {
  const [earlier] = await Promise.all([get(`versions/${version}`), item.load()]);
  const removed = Object.keys(item.fields.peek()).map((name) => [name, undefined]);
  item.set({ ...Object.fromEntries(removed), ...earlier }, true);
}

function Versions({ versions, choose }: { versions: Server["ItemVersion"][]; choose: (version: number) => void }) {
  const listed = versions.filter(({ changes }) => changes.length > 0);
  return (
    <div class="listing history">
      <p class="soft">
        {listed.length === 0
          ? "Nothing has changed yet. Each change will be listed here."
          : "Click a change to go back to just before it. What you have now stays in the history."}
      </p>
      {listed.map(({ id, replaced, changes }) => (
        <Choice key={id} title={describe(changes)} detail={dateAndTime(replaced)} onClick={() => choose(id)} />
      ))}
    </div>
  );
}

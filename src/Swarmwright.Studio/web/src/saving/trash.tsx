import { signal } from "@preact/signals";
import { get, send } from "../server/api";
import type { Server } from "../server/routes";
import { IconButton } from "../shell/controls";
import { ask, confirmDeletion } from "../shell/dialogs";
import { Loaded } from "../shell/Loaded";
import { notify, notifyFailure } from "../shell/notices";
import { capitalized, count, dateAndTime } from "../shell/wording";
import { type ItemKey, otherTabs, pathOf, readItem, sendUnsent, stored } from "./outbox";

type Entry = Server["TrashEntry"];

/** Rises whenever something goes into the trash or leaves it, in any tab. Lists load again then. */
export const trashChanges = signal(0);

/** Takes away the notice that offers to undo a deletion, by `pathOf`. */
const undoOffers = new Map<string, () => void>();

otherTabs.addEventListener("message", ({ data }) => {
  if (data.trash) noteChange(data.trash);
});

/** The one way to delete something. It needs no question, since it can be undone. Gives whether it was done. */
export async function moveToTrash(item: ItemKey, name: string, onUndone?: () => void): Promise<boolean> {
  // A change that arrived later would bring the item back.
  await sendUnsent();
  if (!(await request("trash", item))) return false;
  const run = async () => (await request("trash/restore", item)) && onUndone?.();
  undoOffers.set(pathOf(item), notify(`Moved “${name}” to the trash.`, { action: { label: "Undo", run } }));
  return true;
}

export function showTrash() {
  ask("Trash", () => (
    <Loaded load={() => get("trash")} again={trashChanges}>
      {(entries) => <Entries entries={entries} />}
    </Loaded>
  ));
}

async function request(path: "trash" | "trash/restore" | "trash/delete", item: ItemKey) {
  const isDone = !!(await send("POST", path, item).catch(notifyFailure));
  if (isDone) otherTabs.postMessage({ trash: item });
  noteChange(item);
  return isDone;
}

function noteChange(item: ItemKey) {
  undoOffers.get(pathOf(item))?.();
  if (stored.peek()[pathOf(item)]) readItem(item).catch(() => {});
  trashChanges.value++;
}

async function deleteForGood(entries: Entry[], question: string) {
  if (await confirmDeletion(question, "This cannot be undone."))
    for (const { item } of entries) await request("trash/delete", item);
  showTrash();
}

function Entries({ entries }: { entries: Entry[] }) {
  return (
    <div class="listing trash">
      <p class="soft">
        {entries.length === 0 ? "It is empty. What you delete waits here." : "These stay here until you delete them for good."}
      </p>
      {entries.map((entry) => (
        <div key={pathOf(entry.item)} class="row">
          <div>
            <b>{entry.name}</b>
            <p class="soft">
              {capitalized(entry.item.kind)} · {dateAndTime(entry.deleted)}
            </p>
          </div>
          <button
            type="button"
            class="button push"
            aria-label={`Restore ${entry.name}`}
            onClick={() => request("trash/restore", entry.item)}
          >
            Restore
          </button>
          <IconButton
            icon="trash"
            label={`Delete ${entry.name} for good`}
            onClick={() => deleteForGood([entry], `Delete “${entry.name}” for good?`)}
          />
        </div>
      ))}
      {entries.length > 1 && (
        <button
          type="button"
          class="button quiet"
          onClick={() => deleteForGood(entries, `Delete all ${count(entries.length, "item")} for good?`)}
        >
          Empty the trash…
        </button>
      )}
    </div>
  );
}

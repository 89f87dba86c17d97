import "./saving.css";
import { useEffect } from "preact/hooks";
import { IconButton } from "../shell/controls";
import { showHistory } from "./History";
import { isOffline, needsAnswer } from "./outbox";
import type { SavedItem } from "./SavedItem";

const words = { saved: "Saved", saving: "Saving…", waiting: "Not saved yet", stuck: "Not saved", deleted: "In the trash" };

/** Says whether an item is saved, and opens its history. While it is shown, the item follows other tabs. */
export function SaveState({ item }: { item: SavedItem }) {
  useEffect(() => item.watch(), [item]);
  const state = stateOf(item);
  return (
    <>
      <IconButton icon="history" label="History" onClick={() => showHistory(item)} />
      <span class="save-state" data-state={state}>
        {state === "saved" && Object.keys(item.fields.value).length === 0 ? "" : words[state]}
      </span>
    </>
  );
}

function stateOf({ unsent, isInTrash }: SavedItem): keyof typeof words {
  if (unsent.value.some(needsAnswer)) return "stuck";
  if (unsent.value.length > 0) return isOffline.value ? "waiting" : "saving";
  return isInTrash.value ? "deleted" : "saved";
}

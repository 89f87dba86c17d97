import { moveToTrash, trashChanges } from "../saving/trash";
import { Choice, IconButton } from "../shell/controls";
import { ask } from "../shell/dialogs";
import { Loaded } from "../shell/Loaded";
import { notifyFailure } from "../shell/notices";
import { go } from "../shell/route";
import { dateAndTime } from "../shell/wording";
import { type Listing, listGallery } from "../store/designs";
import { createGarden, type Listed, listGardens } from "../store/gardens";

export function chooseGarden(current: string) {
  const load = () => Promise.all([listGardens(), listGallery()]);
  ask<void>("Gardens", (close) => (
    <Loaded load={load} again={trashChanges}>
      {([gardens, { examples }]) => <Gardens {...{ gardens, examples, current, close }} />}
    </Loaded>
  ));
}

function Gardens(props: { gardens: Listed[]; examples: Listing["examples"]; current: string; close: () => void }) {
  const open = (...address: string[]) => {
    props.close();
    go("garden", ...address);
  };

  async function remove(id: string, name: string) {
    if ((await moveToTrash({ kind: "garden", id }, name, () => open(id))) && id === props.current) open();
  }

  return (
    <div class="listing">
      <Choice title="New empty garden" onClick={() => createGarden("New garden").then(open, notifyFailure)} />
      <h3>Your gardens</h3>
      {props.gardens.map(({ id, name, changed }) => (
        <div key={id} class="row">
          <Choice title={name} detail={id === props.current ? "Open now" : dateAndTime(changed)} onClick={() => open(id)} />
          <IconButton icon="trash" label={`Delete ${name}`} onClick={() => remove(id, name)} />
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

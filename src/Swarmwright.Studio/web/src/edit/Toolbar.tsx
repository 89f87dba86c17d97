import { IconButton, NameField, Toggle } from "../shell/controls";
import { Icon } from "../shell/Icon";
import { linkTo } from "../shell/route";
import { UndoRedo } from "../shell/UndoRedo";
import { openInEdit, saving } from "../store/designs";
import { DownloadMenu } from "./DownloadMenu";
import type { OpenDesign } from "./OpenDesign";

export function Toolbar({ work }: { work: OpenDesign }) {
  const { yaml, name } = work;
  const address = work.id.value ? ["design", work.id.value] : ["example", name.value];
  function rename(to: string) {
    name.value = to;
  }

  return (
    <header class="toolbar row">
      <NameField of="design" name={name.value} onRename={rename} />
      <SaveState work={work} />
      <span class="push" />
      <Toggle on={work.shows.graphs}>Graphs</Toggle>
      <UndoRedo history={yaml} canUndo={yaml.canUndo.value} canRedo={yaml.canRedo.value} />
      <IconButton
        icon="copy"
        label="Go on with a copy"
        onClick={() => openInEdit({ ...work.draft, name: `${name.value} copy` })}
      />
      <a class="button quiet" title="Breed variations of this design" href={linkTo("breed", ...address)}>
        <Icon name="breed" /> Breed
      </a>
      <DownloadMenu work={work} />
    </header>
  );
}

function SaveState({ work }: { work: OpenDesign }) {
  const state = saving.value;
  if (!work.id.value) return <span class="save-state soft">Example. Your changes are saved as a copy.</span>;
  if (state instanceof Error)
    return (
      <span class="save-state never" title={state.message}>
        Not saved yet. {state.message}
      </span>
    );
  return <span class="save-state soft">{state === "saved" ? "Saved" : "Saving…"}</span>;
}

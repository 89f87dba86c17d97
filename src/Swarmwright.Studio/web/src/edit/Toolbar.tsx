import { maxNameLength, openInEdit, saving } from "../gallery/designs";
import { IconButton, Toggle } from "../shell/controls";
import { Icon } from "../shell/Icon";
import { linkTo } from "../shell/route";
import { DownloadMenu } from "./DownloadMenu";
import type { Workpiece } from "./Workpiece";

export function Toolbar({ work }: { work: Workpiece }) {
  const { yaml, name } = work;
  const address = work.id.value ? ["design", work.id.value] : ["example", name.value];
  function rename(input: HTMLInputElement) {
    name.value = input.value.trim() || name.value;
    input.value = name.value;
  }

  return (
    <header class="toolbar row">
      <input
        class="name"
        aria-label="Name of the design"
        title="Rename"
        maxLength={maxNameLength}
        defaultValue={name.value}
        onChange={(event) => rename(event.currentTarget)}
      />
      <SaveState work={work} />
      <span class="push" />
      <Toggle on={work.shows.graphs}>Graphs</Toggle>
      <IconButton icon="undo" label="Undo" disabled={!yaml.canUndo.value} onClick={() => yaml.undo()} />
      <IconButton icon="redo" label="Redo" disabled={!yaml.canRedo.value} onClick={() => yaml.redo()} />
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

function SaveState({ work }: { work: Workpiece }) {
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

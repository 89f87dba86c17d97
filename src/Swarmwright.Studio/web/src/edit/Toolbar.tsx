import { SaveState } from "../saving/SaveState";
import { IconButton, NameField, Toggle } from "../shell/controls";
import { Icon } from "../shell/Icon";
import { linkTo } from "../shell/route";
import { UndoRedo } from "../shell/UndoRedo";
import { openInEdit } from "../store/designs";
import { DownloadMenu } from "./DownloadMenu";
import { evolve } from "./FreeSetting";
import type { OpenDesign } from "./OpenDesign";

export function Toolbar({ work }: { work: OpenDesign }) {
  const { yaml, name } = work;
  const item = work.item.value;
  const address = item ? ["design", item.key.id] : ["example", name.value];
  return (
    <header class="toolbar row">
      <NameField of="design" name={name.value} onRename={(name) => work.save({ name })} />
      {item ? <SaveState item={item} /> : <span class="save-state">Example. Your changes are saved as a copy.</span>}
      <span class="push" />
      <Toggle on={work.shows.graphs}>Graphs</Toggle>
      <UndoRedo history={yaml} canUndo={yaml.canUndo.value} canRedo={yaml.canRedo.value} />
      <IconButton icon="copy" label="Go on with a copy" onClick={() => openInEdit(work.draft)} />
      {work.growth.value?.scene.uses.isBreedable && (
        <a class="button quiet" title="Breed variations of this design" href={linkTo("breed", ...address)}>
          <Icon name="breed" /> Breed
        </a>
      )}
      <button type="button" class="button quiet" title="Search for better versions of this scene" onClick={() => evolve(work)}>
        <Icon name="vary" /> Evolve
      </button>
      <DownloadMenu work={work} />
    </header>
  );
}

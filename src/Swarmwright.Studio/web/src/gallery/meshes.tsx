import { sendUnsent } from "../saving/outbox";
import { moveToTrash, trashChanges } from "../saving/trash";
import { get } from "../server/api";
import type { Server } from "../server/routes";
import { IconButton } from "../shell/controls";
import { ask } from "../shell/dialogs";
import { Loaded } from "../shell/Loaded";
import { fileSize } from "../shell/wording";

type Mesh = Server["StoredMesh"];

const list = () => sendUnsent().then(() => get("uploads"));

export const showMeshes = () =>
  ask("Your meshes", () => (
    <Loaded load={list} again={trashChanges}>
      {(meshes) => <Meshes meshes={meshes} />}
    </Loaded>
  ));

function Meshes({ meshes }: { meshes: Mesh[] }) {
  return (
    <div class="listing">
      <p class="soft">
        {meshes.length === 0
          ? "There are none. Drop a mesh into Edit or Evolve, and the studio keeps a copy."
          : "The studio’s copies, which a scene can name. One can be deleted when nothing uses it."}
      </p>
      {meshes.map(({ name, bytes, users }) => (
        <div key={name} class="row mesh">
          <div>
            <b>{name}</b>
            <p class="soft">
              {fileSize(bytes)} · {users.length === 0 ? "not used" : `used by ${users.join(", ")}`}
            </p>
          </div>
          <IconButton
            icon="trash"
            label={`Delete ${name}`}
            class="quiet push"
            disabled={users.length > 0}
            onClick={() => moveToTrash({ kind: "mesh", id: name }, name)}
          />
        </div>
      ))}
    </div>
  );
}

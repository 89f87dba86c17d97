import { useSignal } from "@preact/signals";
import { call, get, send } from "../server/api";
import type { Server } from "../server/routes";
import { IconButton } from "../shell/controls";
import { ask } from "../shell/dialogs";
import { Loaded } from "../shell/Loaded";
import { notify, notifyFailure } from "../shell/notices";
import { fileSize } from "../shell/wording";
import { sendUnsaved } from "../store/designs";
import { upload } from "../store/imports";

type Mesh = Server["StoredMesh"];

const list = () => sendUnsaved().then(() => get("uploads"));

export const showMeshes = () => ask("Your meshes", () => <Loaded load={list}>{(first) => <Meshes first={first} />}</Loaded>);

function Meshes({ first }: { first: Mesh[] }) {
  const meshes = useSignal(first);
  async function refresh() {
    meshes.value = await list();
  }

  async function remove(name: string) {
    const file = new File([await (await call(`uploads/file?name=${encodeURIComponent(name)}`)).blob()], name);
    await send("DELETE", `uploads?name=${encodeURIComponent(name)}`);
    notify(`Deleted ${name}.`, { action: { label: "Undo", run: () => upload(file).then(refresh).catch(notifyFailure) } });
    await refresh();
  }

  return (
    <div class="listing">
      <p class="soft">
        {meshes.value.length === 0
          ? "There are none. Drop a mesh into Edit or Evolve, and the studio keeps a copy."
          : "The studio’s copies, which a scene can name. One can be deleted when nothing uses it."}
      </p>
      {meshes.value.map(({ name, bytes, users }) => (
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
            onClick={() => remove(name).catch(notifyFailure)}
          />
        </div>
      ))}
    </div>
  );
}

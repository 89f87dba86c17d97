import { Choice, IconButton } from "../shell/controls";
import { ask } from "../shell/dialogs";
import type { GardenSession } from "./GardenSession";
import type { CameraPose } from "./GardenView";

type NamedView = CameraPose & { name: string };

export const chooseView = (session: GardenSession) => ask<void>("Views", (close) => <Views session={session} close={close} />);

function Views({ session, close }: { session: GardenSession; close: () => void }) {
  const views: NamedView[] = JSON.parse(session.item.fields.value.views ?? "[]");
  const keep = (all: NamedView[]) => session.item.set({ views: JSON.stringify(all) });
  const without = (name: string) => views.filter((view) => view.name !== name);
  function freeName() {
    let number = 1;
    while (views.some(({ name }) => name === `View ${number}`)) number++;
    return `View ${number}`;
  }

  function save(event: SubmitEvent) {
    event.preventDefault();
    const name = `${new FormData(event.currentTarget as HTMLFormElement).get("name")}`.trim() || freeName();
    if (session.view) keep([...without(name), { name, ...session.view.cameraPose }]);
    close();
  }

  function restore(view: NamedView) {
    if (session.view) session.view.cameraPose = view;
    close();
  }

  return (
    <div class="listing">
      <p class="soft">{views.length > 0 ? "Click a view to go back to it." : "Save where you stand, to come back later."}</p>
      {views.map((view) => (
        <div key={view.name} class="row">
          <Choice title={view.name} onClick={() => restore(view)} />
          <IconButton icon="trash" label={`Delete ${view.name}`} onClick={() => keep(without(view.name))} />
        </div>
      ))}
      <form class="row" onSubmit={save}>
        <input class="field" name="name" aria-label="Name of this view" placeholder="Name of this view" maxLength={60} />
        <button type="submit" class="button">
          Save this view
        </button>
      </form>
    </div>
  );
}

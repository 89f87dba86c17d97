import { Choice, IconButton } from "../shell/controls";
import { ask } from "../shell/dialogs";
import type { Outlook } from "./GardenView";
import type { Visit } from "./Visit";

type NamedView = Outlook & { name: string };

export const chooseView = (visit: Visit) => ask<void>("Views", (close) => <Views visit={visit} close={close} />);

function Views({ visit, close }: { visit: Visit; close: () => void }) {
  const views: NamedView[] = JSON.parse(visit.mirror.value?.label.value.views ?? "[]");
  const keep = (all: NamedView[]) => visit.ask("label", { views: JSON.stringify(all) });
  const without = (name: string) => views.filter((view) => view.name !== name);
  function freeName() {
    let number = 1;
    while (views.some(({ name }) => name === `View ${number}`)) number++;
    return `View ${number}`;
  }

  function save(event: SubmitEvent) {
    event.preventDefault();
    const name = `${new FormData(event.currentTarget as HTMLFormElement).get("name")}`.trim() || freeName();
    if (visit.view) keep([...without(name), { name, ...visit.view.outlook }]);
    close();
  }

  function restore(view: NamedView) {
    if (visit.view) visit.view.outlook = view;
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

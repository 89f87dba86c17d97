import { useSignal } from "@preact/signals";
import { IconButton } from "../../shell/controls";
import { NumberField } from "../../shell/NumberField";
import { Extent } from "../../view/Extent";
import type { OpenDesign } from "../OpenDesign";
import { Add, Choose, Item, Labeled, Remove, Select, Unreadable, unitsOf, VectorField } from "./fields";
import { flow, indices, SectionText } from "./SectionText";

const body = [
  ["height", "Headroom", "2.1 m"],
  ["width", "Width", "0.6 m"],
  ["step", "Highest step", "0.2 m"],
];

export function PeoplePanel({ work }: { work: OpenDesign }) {
  const people = new SectionText(work.yaml, "people");
  const newUnits = useSignal("m");
  if (!work.yaml.values.value) return <Unreadable />;

  /** A point on the ground, so many half-widths of the structure from its middle. */
  function beside(x: number, z: number) {
    const growth = work.growth.peek();
    const box = growth && new Extent(growth, false).box;
    const along = (axis: "x" | "z", share: number) =>
      box ? (box.min[axis] + box.max[axis] + share * Math.max(box.max[axis] - box.min[axis], 4)) / 2 : 5 * share;
    return flow(people.positionOf([along("x", x), growth?.scene.ground ?? 0, along("z", z)]));
  }

  if (!people.exists) {
    function create() {
      const places = `places: { entry: ${beside(-1.2, 0)}, goal: ${beside(1.2, 0)} }`;
      people.create([places, "routines: [{ count: 10, visit: [entry, goal] }]"], newUnits.value);
    }
    return (
      <div class="section-panel">
        <section>
          <h3>Can it be used?</h3>
          <p class="soft">
            People walk from place to place on the ground, the site and what has grown. They tell what can be reached, and where a
            way is blocked.
          </p>
          {!people.sceneValue("units") && <Choose {...unitsOf(work, newUnits)} />}
          <div class="row">
            <button type="button" class="button primary" onClick={create}>
              Let people walk through
            </button>
          </div>
        </section>
      </div>
    );
  }

  const [names, units] = [Object.keys(people.get("places") ?? {}), String(people.sceneValue("units") ?? "")];
  const visitsOf = (routine: number) => [people.get("routines", routine, "visit") ?? []].flat().map(String);
  const routines = indices(people.count("routines"));
  const newName = indices(names.length + 1)
    .map((index) => `place${index + 1}`)
    .find((name) => !names.includes(name));
  return (
    <div class="section-panel">
      <section aria-label="Places">
        <h3>Places</h3>
        {names.map((name) => (
          <Item
            key={name}
            name={name}
            remove={() => people.set(["places", name], null)}
            keptBecause={routines.some((routine) => visitsOf(routine).includes(name)) ? "a routine visits it" : undefined}
          >
            <Place {...{ people, name, units }} middle={() => beside(0, 0)} />
          </Item>
        ))}
        <div class="row">
          <Add onClick={() => people.set(["places", `${newName}`], beside(0, 1.2))}>Place</Add>
        </div>
      </section>
      <section aria-label="Routines">
        <h3>Routines</h3>
        {routines.map((index) => (
          <Item key={index} name={`Routine ${index + 1}`} remove={() => people.remove("routines", index)}>
            <Routine {...{ people, index, names }} visits={visitsOf(index)} />
          </Item>
        ))}
        <div class="row">
          {names.length > 1 && (
            <Add onClick={() => people.add("routines", { count: "10", visit: quoted(names.slice(-2)) })}>Routine</Add>
          )}
        </div>
      </section>
      <section aria-label="What one needs">
        <h3>What one needs</h3>
        {body.map(([key, label, usual]) => (
          <Labeled key={key} label={`${label}, ${units}`}>
            <NumberField
              label={label}
              value={String(people.get(key) ?? "")}
              placeholder={usual}
              unit={units.toLowerCase()}
              onEnter={(number) => people.set([key], number)}
            />
          </Labeled>
        ))}
        <div class="row">
          <Remove onClick={() => people.discard(["visits"])}>Remove the people</Remove>
        </div>
      </section>
    </div>
  );
}

const quoted = (names: string[]) => flow(names.map((name) => JSON.stringify(name)));

function Place({ people, name, units, middle }: { people: SectionText; name: string; units: string; middle: () => string }) {
  const path = ["places", name];
  const [site, above] = ["site", "above"].map((key) => people.get(...path, key));
  const kinds = ["a point", "any floor above", ...people.siteNames.map((shape) => `site: ${shape}`)];
  const written = (kind: string) =>
    kind === kinds[0]
      ? middle()
      : kind === kinds[1]
        ? "{ above: 3 }"
        : `{ site: ${JSON.stringify(kind.slice("site: ".length))} }`;
  return (
    <>
      <span>{name}</span>
      <div class="kind row">
        <Select
          label={`${name} is`}
          value={site ? `site: ${site}` : kinds[above ? 1 : 0]}
          choices={kinds}
          onChoose={(kind) => people.set(path, written(kind))}
        />
        {!!above && (
          <NumberField
            label={`${name} is above`}
            value={String(above)}
            unit={units.toLowerCase()}
            onEnter={(number) => people.set([...path, "above"], number)}
          />
        )}
      </div>
      {!site && !above && (
        <VectorField text={people} path={people.get(...path, "at") ? [...path, "at"] : path} label={`${name} at`} unit={units} />
      )}
    </>
  );
}

function Routine({ people, index, names, visits }: { people: SectionText; index: number; names: string[]; visits: string[] }) {
  const label = `Routine ${index + 1}`;
  const setVisits = (to: string[]) => people.set(["routines", index, "visit"], quoted(to));
  const next = names.find((name) => name !== visits.at(-1));
  return (
    <>
      <NumberField
        label={`${label} people`}
        value={String(people.get("routines", index, "count") ?? 1)}
        onEnter={(number) => people.set(["routines", index, "count"], number)}
      />
      <p class="soft">people visit, in turn:</p>
      <div class="stops row">
        {indices(visits.length).map((stop) => (
          <Select
            key={stop}
            label={`${label} stop ${stop + 1}`}
            value={visits[stop]}
            choices={names}
            onChoose={(name) => setVisits(visits.with(stop, name))}
          />
        ))}
        {next && (
          <IconButton icon="plus" label={`Add a stop to ${label.toLowerCase()}`} onClick={() => setVisits([...visits, next])} />
        )}
        {visits.length > 2 && (
          <IconButton
            icon="close"
            label={`Remove the last stop of ${label.toLowerCase()}`}
            onClick={() => setVisits(visits.slice(0, -1))}
          />
        )}
      </div>
    </>
  );
}

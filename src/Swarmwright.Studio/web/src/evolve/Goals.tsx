import "./goals.css";
import { IconButton } from "../shell/controls";
import { choose } from "../shell/dialogs";
import { Icon } from "../shell/Icon";
import { NumberField } from "../shell/NumberField";
import { type Measured, withUnit } from "../store/terms";
import { plain } from "../yaml/assistance";
import { valueAt } from "../yaml/spans";
import { Objectives } from "./Objectives";
import type { Facts, Plan } from "./Plan";

interface Props {
  plan: Plan;
  facts: Facts;
  /** The terms of the experiment's scene as it is written. */
  written?: Measured;
}

/** What a run is after, and how it searches. */
export function Goals({ plan, facts, written }: Props) {
  const search = plan.catalog.searches.find(({ name }) => name === `${plan.get("search") ?? facts.search}`.toLowerCase());
  function describe(name: string) {
    const now = written?.terms.find((term) => term.name === name);
    const meaning = plain(plan.catalog.meanings[name] ?? plan.catalog.meanings[name.toLowerCase()]);
    return now ? `${meaning} Now: ${withUnit(now.value, now.unit)}.` : meaning;
  }

  return (
    <>
      <section aria-label="Objectives">
        <h3>
          Objectives{" "}
          <span class="soft">
            {search?.seeksFront
              ? "With two or more, the run finds the best trade-offs between them."
              : "Fitness is their weighted sum. A negative weight makes one a cost."}
          </span>
        </h3>
        <Objectives {...{ plan, facts, describe }} isSignOnly={!!search?.seeksFront} />
      </section>
      <section aria-label="Limits">
        <h3>
          Limits <span class="soft">A design that meets them all beats any that does not.</span>
        </h3>
        <Limits {...{ plan, facts, written, describe }} />
      </section>
      <section aria-label="Search">
        <h3>Search</h3>
        <div class="row">
          <select
            class="field search"
            aria-label="Search"
            value={search?.name}
            onChange={(event) => plan.set(["search"], event.currentTarget.value)}
          >
            {plan.catalog.searches.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <span class="soft">{plain(search?.meaning)}</span>
        </div>
      </section>
    </>
  );
}

const sides = { min: "at least", max: "at most" };

/** The experiment's `require`. Each end of a term's range is a row. */
function Limits({ plan, facts, written, describe }: Props & { describe: (term: string) => string }) {
  const rows = Object.entries(plan.get("require") || {}).flatMap(([name, ends]) =>
    Object.keys(sides).flatMap((side) => {
      const value = valueAt(ends, [side]);
      return value === undefined ? [] : [{ name, side, value: `${value}` }];
    }),
  );
  const has = (name: string, side: string) => rows.some((row) => row.name === name && row.side === side);
  const other = (side: string) => (side === "min" ? "max" : "min");
  const remove = (name: string, side: string) =>
    plan.set(has(name, other(side)) ? ["require", name, side] : ["require", name], null);

  function flip(name: string, side: string, value: string) {
    plan.set(["require", name], `{ ${other(side)}: ${value} }`);
  }

  async function add() {
    const open = facts.offered.filter((term) => !has(term, "min") || !has(term, "max"));
    const name = await choose(
      "What shall have a limit?",
      open.map((term) => ({ value: term, title: term, detail: describe(term) })),
    );
    const now = written?.terms.find((term) => term.name === name)?.value ?? 1;
    if (name) plan.set(["require", name, has(name, "max") ? "min" : "max"], `${Number(now.toPrecision(3))}`);
  }

  return (
    <>
      <ul class="objectives limits">
        {rows.map(({ name, side, value }) => (
          <li key={`${name} ${has(name, other(side)) && side}`}>
            <b>{name}</b>
            <p class="soft">{describe(name)}</p>
            <select
              class="field"
              aria-label={`Kind of limit on ${name}`}
              value={side}
              disabled={has(name, other(side))}
              onChange={() => flip(name, side, value)}
            >
              {Object.entries(sides).map(([key, words]) => (
                <option key={key} value={key}>
                  {words}
                </option>
              ))}
            </select>
            <NumberField
              label={`${side === "min" ? "Lowest" : "Highest"} ${name}`}
              value={value}
              onEnter={(to) => plan.set(["require", name, side], to)}
            />
            <IconButton icon="close" label={`Remove the limit on ${name}`} onClick={() => remove(name, side)} />
          </li>
        ))}
      </ul>
      <button type="button" class="button" onClick={add}>
        <Icon name="plus" /> Add a limit
      </button>
    </>
  );
}

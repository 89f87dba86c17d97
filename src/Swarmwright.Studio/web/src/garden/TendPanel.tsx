import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { count, figure } from "../shell/wording";
import type { GardenSession } from "./GardenSession";
import type { Entry } from "./messages";
import { SphereCard } from "./SphereCard";

/** The chances that the two switches stand for. A scene file can set others. */
const usual = { mutation: 0.01, crossover: 0.05 };

export function TendPanel({ session }: { session: GardenSession }) {
  return (
    <div class="tend">
      {session.panel.value === "Tend" ? <SphereCard session={session} /> : <OwnEvolution session={session} />}
      <Journal session={session} />
    </div>
  );
}

function OwnEvolution({ session }: { session: GardenSession }) {
  const chances = useMemo(
    () => [computed(() => session.state.value?.mutation ?? 0), computed(() => session.state.value?.crossover ?? 0)],
    [],
  );
  const now = { mutation: chances[0].value, crossover: chances[1].value };
  function option(kind: keyof typeof usual, label: string) {
    const flip = (isOn: boolean) => {
      const next = { ...now, [kind]: isOn ? usual[kind] : 0 };
      session.act(`evolve mutation ${next.mutation} crossover ${next.crossover}`);
    };
    return (
      <label class="row">
        <input type="checkbox" checked={now[kind] > 0} onChange={(event) => flip(event.currentTarget.checked)} />
        {label}
      </label>
    );
  }

  return (
    <section aria-label="Evolution on its own">
      <h2>Evolution on its own</h2>
      {option("mutation", "Mutate now and then at birth")}
      {option("crossover", "Cross when agents of two plants meet")}
      <p class="soft small">A branch that mutates or crosses goes on as a plant of its own. Only growing agents evolve.</p>
    </section>
  );
}

function Journal({ session }: { session: GardenSession }) {
  const entries = session.mirror.value?.journal.value ?? [];
  const latest = entries.findLastIndex(({ changes }, index) => changes?.length && index >= entries.length - 2);
  return (
    <section aria-label="Journal">
      <h2>Journal</h2>
      {entries.length === 0 && <p class="soft">What you do, and what mutations and crossovers change, shows here.</p>}
      <ol class="journal">
        {entries.map((entry, index) => <Line key={index} entry={entry} isLatest={index === latest} />).reverse()}
      </ol>
    </section>
  );
}

function Line({ entry: { step, text, changes, isNotice }, isLatest }: { entry: Entry; isLatest: boolean }) {
  return (
    <li class={isNotice ? "notice" : ""}>
      <span class="soft figures">{figure(step)}</span>
      <div>
        {text}
        {!!changes?.length && (
          <details open={isLatest}>
            <summary>{count(changes.length, "change")}</summary>
            <ul>
              {changes.map((change) => (
                <li key={change}>{change}</li>
              ))}
            </ul>
          </details>
        )}
      </div>
    </li>
  );
}

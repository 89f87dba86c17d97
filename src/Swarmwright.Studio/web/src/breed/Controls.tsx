import type { ComponentChildren } from "preact";
import { Slider } from "../shell/controls";
import { Icon } from "../shell/Icon";
import { count } from "../shell/wording";
import { aspects } from "./families";
import type { OpenFamily } from "./OpenFamily";

const strengths = ["Slight", "Moderate", "Strong", "Wild"];

/** What the next generation is made from, and how. */
export function Controls({ breeding }: { breeding: OpenFamily }) {
  const { tiles, strength, locked, lockedTypes, rates } = breeding.wishes.value;
  const [shown, parents, isBreeding] = [breeding.shown.value, breeding.parents.value.length, breeding.isBreeding.value];
  const types = new Set([
    ...(shown?.specimens ?? []).flatMap(({ growth }) => growth.value?.scene.types.map(({ name }) => name) ?? []),
  ]);
  const branches = breeding.generations.value.some(({ parent }) => parent === shown?.generation.number);
  const lockType = (name: string) =>
    breeding.wish({
      lockedTypes: lockedTypes.includes(name) ? lockedTypes.filter((own) => own !== name) : [...lockedTypes, name],
    });

  return (
    <>
      <section>
        <button type="button" class="button primary next" disabled={parents === 0} onClick={() => breeding.breedOn()}>
          {isBreeding ? "Breeding…" : branches ? "Branch from here" : "Next generation"}
        </button>
        <p class="soft advice" aria-live="polite">
          {parents === 0
            ? `${rates ? "Rate" : "Click"} the designs that you like. They become the parents. Drag a tile to turn it.`
            : `From ${count(parents, "parent")}. ${branches ? "What you bred from here before stays in the tree." : hint(parents, rates)}`}
        </p>
      </section>
      <section>
        <Options title="Choose by">
          <Option on={!rates} pick={() => breeding.wish({ rates: false })} title="Favorites" />
          <Option on={rates} pick={() => breeding.wish({ rates: true })} title="0 to 10" />
        </Options>
        <Options title="Next tiles">
          {[9, 12, 15].map((number) => (
            <Option key={number} on={tiles === number} pick={() => breeding.wish({ tiles: number })} title={`${number}`} />
          ))}
        </Options>
        <div class="row setting-line">
          <h3>Mutation</h3>
          <span class="soft push">{strengths[Math.min(Math.floor(strength * 4), 3)]}</span>
        </div>
        <Slider
          label="Strength of mutation"
          {...{ min: 0, max: 1, step: 0.05, value: strength }}
          onInput={(strength) => breeding.wish({ strength })}
        />
      </section>
      <section>
        <h3>Lock what should stay</h3>
        <div class="locks">
          {aspects.map(({ flag, title, means }) => (
            <Lock key={flag} on={!!(locked & flag)} flip={() => breeding.wish({ locked: locked ^ flag })} {...{ title, means }} />
          ))}
        </div>
        <div class="locks">
          {[...new Set([...types, ...lockedTypes])].map((name) => (
            <Lock
              key={name}
              on={lockedTypes.includes(name)}
              flip={() => lockType(name)}
              title={name.length < 3 ? `Agent ${name}` : name}
              means={`Everything about the agents of type ${name}`}
            />
          ))}
        </div>
      </section>
    </>
  );
}

const hint = (parents: number, rates: boolean) =>
  parents === 1
    ? "Choose another, and their traits are mixed."
    : rates
      ? "A higher rating has more children."
      : "Their traits are mixed and mutated.";

function Options({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <div class="row setting-line">
      <h3>{title}</h3>
      <fieldset class="segments push" aria-label={title}>
        {children}
      </fieldset>
    </div>
  );
}

function Option({ title, on, pick }: { title: string; on: boolean; pick: () => void }) {
  return (
    <button type="button" class="button quiet" aria-pressed={on} onClick={pick}>
      {title}
    </button>
  );
}

function Lock({ title, means, on, flip }: { title: string; means: string; on: boolean; flip: () => void }) {
  return (
    <button type="button" class="button" aria-pressed={on} aria-label={`Lock ${title}`} title={means} onClick={flip}>
      <Icon name={on ? "locked" : "unlocked"} />
      <span class="clipped">{title}</span>
    </button>
  );
}

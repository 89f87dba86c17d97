import { useRef } from "preact/hooks";
import { IconButton, Slider } from "../shell/controls";
import { choose } from "../shell/dialogs";
import { Icon } from "../shell/Icon";
import { NumberField } from "../shell/NumberField";
import type { Facts, Plan } from "./Plan";

/** The terms of the fitness, each with its weight and what it means. */
export function Objectives(props: { plan: Plan; facts: Facts; describe: (term: string) => string; isSignOnly: boolean }) {
  const { plan, facts, describe, isSignOnly } = props;
  const written = plan.get("objectives");
  const isWritten = !!written && typeof written === "object" && !Array.isArray(written);
  const weights: [string, string][] = isWritten
    ? Object.entries(written).map(([name, weight]) => [name, `${weight}`])
    : facts.objectives.map(({ name, weight }) => [name, `${weight}`]);
  const offered = facts.offered.filter((term) => !weights.some(([name]) => name === term));

  function weigh(name: string, weight: string | null, gesture: unknown = {}) {
    if (!isWritten) plan.set(["objectives"], `{ ${weights.map((entry) => entry.join(": ")).join(", ")} }`, gesture);
    plan.set(["objectives", name], weight, gesture);
  }

  async function add() {
    const choices = offered.map((term) => ({ value: term, title: term, detail: describe(term) }));
    const term = await choose(weights.length > 0 ? "What else shall count?" : "What shall count?", choices);
    if (term) weigh(term, isSignOnly || weights.length === 0 ? "1" : "0.3");
  }

  return (
    <>
      <ul class="objectives">
        {weights.map(([name, weight]) => (
          <Objective key={name} {...{ name, weight, weigh, isSignOnly }} meaning={describe(name)} isLast={weights.length === 1} />
        ))}
      </ul>
      {offered.length > 0 && (
        <button type="button" class="button" onClick={add}>
          <Icon name="plus" /> Add an objective
        </button>
      )}
    </>
  );
}

interface Props {
  name: string;
  weight: string;
  meaning: string;
  isLast: boolean;
  isSignOnly: boolean;
  weigh: (name: string, weight: string | null, gesture?: unknown) => void;
}

function Objective({ name, weight, meaning, isLast, isSignOnly, weigh }: Props) {
  const value = Number(weight) || 0;
  // The range holds still during a drag, or the thumb would run from the pointer.
  const drag = useRef<{ reach: number }>(null);
  const reach = drag.current?.reach ?? Math.max(1, Math.ceil(Math.abs(value)));
  function slide(to: number) {
    drag.current ??= { reach };
    weigh(name, `${to}`, drag.current);
  }

  function release() {
    drag.current = null;
  }

  return (
    <li>
      <b>{name}</b>
      <p class="soft">{meaning}</p>
      {isSignOnly ? (
        <fieldset class="direction row" aria-label={`What is better for ${name}`}>
          {[-1, 1].map((sign) => (
            <button
              key={sign}
              type="button"
              class="button quiet"
              aria-pressed={sign === Math.sign(value)}
              onClick={() => weigh(name, `${sign * (Math.abs(value) || 1)}`)}
            >
              {sign < 0 ? "Less" : "More"}
            </button>
          ))}
        </fieldset>
      ) : (
        <>
          <Slider
            label={`Weight of ${name}`}
            min={-reach}
            max={reach}
            step={0.05}
            value={value}
            onInput={slide}
            onRelease={release}
          />
          <NumberField label={`Weight of ${name}, as a number`} value={weight} onEnter={(to) => weigh(name, to)} />
        </>
      )}
      <IconButton icon="close" label={`Remove ${name}`} disabled={isLast} onClick={() => weigh(name, null)} />
    </li>
  );
}

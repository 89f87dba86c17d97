import { useRef } from "preact/hooks";
import { IconButton, Slider } from "../shell/controls";
import { choose } from "../shell/dialogs";
import { Icon } from "../shell/Icon";
import { NumberField } from "../shell/NumberField";
import { plain } from "../yaml/assistance";
import type { Facts, Plan } from "./Plan";

/** The terms of the fitness, each with its weight and what it means. */
export function Objectives({ plan, facts }: { plan: Plan; facts: Facts }) {
  const written = plan.get("objectives");
  const isWritten = !!written && typeof written === "object" && !Array.isArray(written);
  const weights: [string, string][] = isWritten
    ? Object.entries(written).map(([name, weight]) => [name, `${weight}`])
    : facts.objectives.map(({ name, weight }) => [name, `${weight}`]);
  const meaningOf = (name: string) => plain(plan.catalog.meanings[name] ?? plan.catalog.meanings[name.toLowerCase()]);
  const offered = facts.offered.filter((term) => !weights.some(([name]) => name === term));

  function weigh(name: string, weight: string | null, gesture: unknown = {}) {
    if (!isWritten) plan.set(["objectives"], `{ ${weights.map((entry) => entry.join(": ")).join(", ")} }`, gesture);
    plan.set(["objectives", name], weight, gesture);
  }

  async function add() {
    const choices = offered.map((term) => ({ value: term, title: term, detail: meaningOf(term) }));
    const term = await choose("What else shall count?", choices);
    if (term) weigh(term, "0.3");
  }

  return (
    <>
      <ul class="objectives">
        {weights.map(([name, weight]) => (
          <Objective key={name} {...{ name, weight, weigh }} meaning={meaningOf(name)} isLast={weights.length === 1} />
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
  weigh: (name: string, weight: string | null, gesture?: unknown) => void;
}

function Objective({ name, weight, meaning, isLast, weigh }: Props) {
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
      <IconButton icon="close" label={`Remove ${name}`} disabled={isLast} onClick={() => weigh(name, null)} />
    </li>
  );
}

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { notify } from "./notices";
import { readNumber } from "./numbers";

interface Props {
  label: string;
  value: string;
  /** That of the value. A number that is typed with another is converted. */
  unit?: string;
  /** What applies while the value is empty. */
  placeholder?: string;
  onEnter: (number: string) => void;
}

/** What is no number stays in the field, marked, until it is corrected or Escape takes it back. An empty field goes back. */
export function NumberField({ label, value, unit, placeholder, onEnter }: Props) {
  const [typed, isRefused] = [useSignal<string | null>(null), useSignal(false)];
  function show(text: string | null) {
    [typed.value, isRefused.value] = [text, false];
  }

  function enter(text: string) {
    show(null);
    try {
      if (text.trim() !== "") onEnter(readNumber(text, unit));
    } catch (error) {
      [typed.value, isRefused.value] = [text, true];
      const message = `${label.split(",")[0]} is still ${value}: ${(error as Error).message}.`;
      notify(message, { kind: "failure", holds: () => isRefused.value });
    }
  }

  useEffect(() => () => void (isRefused.peek() && show(null)), [value]);
  return (
    <input
      class="field"
      inputMode="decimal"
      aria-label={label}
      aria-invalid={isRefused.value}
      placeholder={placeholder}
      value={typed.value ?? value}
      onInput={(event) => show(event.currentTarget.value)}
      onChange={(event) => enter(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Escape" && show(null)}
    />
  );
}

import { useSignal } from "@preact/signals";

/** Takes a decimal comma too. What is no number is forgotten. */
export function NumberField({ label, value, onEnter }: { label: string; value: string; onEnter: (number: string) => void }) {
  const typed = useSignal<string | null>(null);
  function enter(text: string) {
    const number = text.trim().replace(",", ".");
    typed.value = null;
    if (number !== "" && Number.isFinite(Number(number))) onEnter(number);
  }

  return (
    <input
      class="field"
      inputMode="decimal"
      aria-label={label}
      value={typed.value ?? value}
      onInput={(event) => {
        typed.value = event.currentTarget.value;
      }}
      onChange={(event) => enter(event.currentTarget.value)}
    />
  );
}

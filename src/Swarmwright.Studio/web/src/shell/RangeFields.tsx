import { NumberField } from "./NumberField";

/** The two ends of a range, which `onEnter` gets as YAML. */
export function RangeFields({ label, ends, onEnter }: { label: string; ends: unknown[]; onEnter: (range: string) => void }) {
  const [low, high] = ends.map(String);
  return (
    <>
      <NumberField label={`Lowest ${label}`} value={low} onEnter={(to) => onEnter(`[${to}, ${high}]`)} />
      to
      <NumberField label={`Highest ${label}`} value={high} onEnter={(to) => onEnter(`[${low}, ${to}]`)} />
    </>
  );
}

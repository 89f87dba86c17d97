import { NumberField } from "../../shell/NumberField";
import type { Path } from "../../yaml/spans";
import type { FrameText } from "./FrameText";

interface ChooseProps {
  label: string;
  /** Shown even if it is none of the choices. */
  value: string;
  choices: string[];
  onChoose: (choice: string) => void;
}

export function Select({ label, value, choices, onChoose }: ChooseProps) {
  const chosen = choices.find((choice) => choice === value) ?? choices.find((choice) => choice === value.toLowerCase());
  return (
    <select class="field" aria-label={label} value={chosen ?? value} onChange={(event) => onChoose(event.currentTarget.value)}>
      {chosen === undefined && <option disabled>{value}</option>}
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}

export function Choose(props: ChooseProps) {
  return (
    <div class="labeled">
      <span>{props.label}</span>
      <Select {...props} />
    </div>
  );
}

export function Check(props: { label: string; title?: string; isOn: boolean; onChange: (isOn: boolean) => void }) {
  return (
    <label class="labeled" title={props.title}>
      <span>{props.label}</span>
      <input type="checkbox" checked={props.isOn} onChange={(event) => props.onChange(event.currentTarget.checked)} />
    </label>
  );
}

/** Three numbers, along the axes of the scene's text. */
export function VectorField({ frame, path, label, unit }: { frame: FrameText; path: Path; label: string; unit: string }) {
  const written = frame.get(...path);
  const vector = [0, 1, 2].map((axis) => (Array.isArray(written) ? String(written[axis] ?? 0) : "0"));
  return (
    <div class="vector">
      {["x", "y", "z"].map((name, axis) => (
        <span key={name} data-axis={name}>
          <NumberField
            label={`${label} ${name}`}
            value={vector[axis]}
            unit={unit.toLowerCase()}
            onEnter={(number) => frame.setVector(path, vector.with(axis, number))}
          />
        </span>
      ))}
      <small class="soft">{unit}</small>
    </div>
  );
}

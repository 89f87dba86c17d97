import "./sections.css";
import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { IconButton } from "../../shell/controls";
import { Icon } from "../../shell/Icon";
import { NumberField } from "../../shell/NumberField";
import { schemasAt } from "../../yaml/schema";
import type { Path } from "../../yaml/spans";
import type { OpenDesign } from "../OpenDesign";
import type { SectionText } from "./SectionText";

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

export function Labeled({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <div class="labeled">
      <span>{label}</span>
      {children}
    </div>
  );
}

export function Choose(props: ChooseProps) {
  return (
    <Labeled label={props.label}>
      <Select {...props} />
    </Labeled>
  );
}

/** For choosing the units that a new section needs. */
export const unitsOf = ({ keys }: OpenDesign, chosen: Signal<string>): ChooseProps => ({
  label: "One unit of the scene is",
  value: chosen.value,
  choices: schemasAt(keys.schema, ["units"]).flatMap((schema) => schema.enum ?? []),
  onChoose: (value) => Object.assign(chosen, { value }),
});

export const Unreadable = () => <p class="empty">This panel comes back when the text can be read again.</p>;

export function TextField(props: { label: string; value: string; placeholder: string; onEnter: (text: string) => void }) {
  return (
    <input
      key={props.value}
      class="field"
      aria-label={props.label}
      defaultValue={props.value}
      placeholder={props.placeholder}
      onChange={(event) => props.onEnter(event.currentTarget.value.trim())}
    />
  );
}

/** One entry of a list. With `keptBecause`, it cannot be removed. */
export function Item(props: { name: string; remove: () => void; keptBecause?: string; children: ComponentChildren }) {
  const { name, remove, keptBecause, children } = props;
  const label = keptBecause ? `${name} stays while ${keptBecause}` : `Remove ${name.toLowerCase()}`;
  return (
    <fieldset class="item" aria-label={name}>
      {children}
      <IconButton icon="trash" label={label} class="quiet remove" disabled={!!keptBecause} onClick={remove} />
    </fieldset>
  );
}

export function Add({ onClick, children }: { onClick: () => void; children: ComponentChildren }) {
  return (
    <button type="button" class="button" onClick={onClick}>
      <Icon name="plus" /> {children}
    </button>
  );
}

export function Remove({ onClick, children }: { onClick: () => void; children: ComponentChildren }) {
  return (
    <button type="button" class="button quiet push" onClick={onClick}>
      <Icon name="trash" /> {children}
    </button>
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

/** Numbers along the axes of the scene's text. */
export function VectorField(props: { text: SectionText; path: Path; label: string; unit: string; axes?: string[] }) {
  const { text, path, label, unit, axes = ["x", "y", "z"] } = props;
  const written = text.get(...path);
  const vector = axes.map((_, axis) => (Array.isArray(written) ? String(written[axis] ?? 0) : "0"));
  return (
    <div class="vector">
      {axes.map((name, axis) => (
        <span key={name} data-axis={name}>
          <NumberField
            label={`${label} ${name}`}
            value={vector[axis]}
            unit={unit.toLowerCase()}
            onEnter={(number) => text.setVector(path, vector.with(axis, number))}
          />
        </span>
      ))}
      <small class="soft">{unit}</small>
    </div>
  );
}

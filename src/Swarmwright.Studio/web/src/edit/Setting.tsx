import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { IconButton, Slider } from "../shell/controls";
import { NumberField } from "../shell/NumberField";
import { capitalized } from "../shell/wording";
import type { Schema } from "../yaml/schema";
import { removeKey, setValue, valueAt } from "../yaml/spans";
import type { YamlText } from "../yaml/YamlText";
import type { FreeKeys } from "./FreeKeys";
import { FreeButton, FreeRange } from "./FreeSetting";
import { rangeOf } from "./ranges";

interface Props {
  yaml: YamlText;
  path: string[];
  schema: Schema;
  /** The value while the key is not written at `path`. */
  inherited: string;
  /** The stretch over which a slider is of use, and the unit. */
  usual?: { min: number; max: number; unit: string | null };
  /** Left out for a key that no search may change. */
  free?: FreeKeys;
  /** Stands in place of the slider. */
  children?: ComponentChildren;
}

export const isSettable = (key: string, schema: Schema) =>
  !!schema.enum || schema.type === "number" || schema.type === "integer" || key.endsWith("color");

/** One key of the text as a control. It holds no value of its own, so the two cannot drift apart. */
export function Setting({ yaml, path, schema, inherited, usual, free, children }: Props) {
  const key = path[path.length - 1];
  const label = capitalized(key.replaceAll("_", " "));
  const unit = usual?.unit ?? (key === "steps" ? key : undefined);
  const own = valueAt(yaml.values.value, path);
  const value = typeof own === "string" ? own : inherited;
  const number = Number(value.replaceAll("_", "")) || 0;

  // The range holds still during a drag, or the thumb would run from the pointer.
  const drag = useRef<ReturnType<typeof rangeOf>>(null);
  const range = drag.current ?? rangeOf(schema, number, usual);
  const write = (text: string) => yaml.change((all) => setValue(all, path, text), drag.current ?? undefined);
  const slide = (text: string) => {
    drag.current ??= range;
    write(text);
  };
  const release = () => {
    drag.current = null;
  };

  const marks = free && !key.endsWith("color") && { free, label, path: path.join(".") };
  const how = schema.enum ? `{ one_of: [${schema.enum.join(", ")}] }` : `[${range.min}, ${range.max}]`;
  return (
    <div class={`setting ${own === undefined ? "inherited" : ""}`} data-key={key}>
      <span>
        {label} {unit !== key && <small class="soft">{unit}</small>}
      </span>
      {schema.enum ? (
        <select
          class="field wide"
          aria-label={label}
          value={value.toLowerCase()}
          onChange={(event) => write(event.currentTarget.value)}
        >
          {schema.enum.map((word) => (
            <option key={word}>{word}</option>
          ))}
        </select>
      ) : key.endsWith("color") ? (
        <input
          type="color"
          class="wide"
          aria-label={label}
          value={value.replace(/^#?(\w)(\w)(\w)$/, "#$1$1$2$2$3$3")}
          onInput={(event) => slide(`"${event.currentTarget.value}"`)}
          onChange={release}
        />
      ) : (
        <>
          {children ?? <Slider label={label} {...range} value={number} onInput={(to) => slide(`${to}`)} onRelease={release} />}
          <NumberField label={`${label}, as a number`} value={value} unit={unit} onEnter={write} />
        </>
      )}
      {own !== undefined && !children && (
        <IconButton icon="undo" label={`Reset ${label}`} onClick={() => yaml.change((all) => removeKey(all, path))} />
      )}
      {marks && <FreeButton {...marks} how={how} />}
      {marks && <FreeRange {...marks} />}
    </div>
  );
}

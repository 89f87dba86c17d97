import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import { Icon, type IconName } from "./Icon";

/** The icons of buttons that take both clicks of a double click. */
const repeating: IconName[] = ["undo", "redo", "back", "forward", "play", "pause", "sun", "moon"];

export function IconButton(props: { icon: IconName; label: string; onClick: () => void; disabled?: boolean; class?: string }) {
  const { icon, label, onClick, disabled } = props;
  return (
    <button
      type="button"
      class={`button square ${props.class ?? "quiet"}`}
      aria-label={label}
      title={label}
      data-repeats={repeating.includes(icon) || undefined}
      {...{ onClick, disabled }}
    >
      <Icon name={icon} />
    </button>
  );
}

export function Toggle({ on, children }: { on: Signal<boolean>; children: ComponentChildren }) {
  const flip = () => {
    on.value = !on.value;
  };
  return (
    <button type="button" class="button quiet" aria-pressed={on.value} onClick={flip}>
      {children}
    </button>
  );
}

/** As in Requests.cs. */
export const maxNameLength = 200;

/** The name of what is open, to be typed over. An empty one is not taken. */
export function NameField({ of, name, onRename }: { of: string; name: string; onRename: (name: string) => void }) {
  function rename(input: HTMLInputElement) {
    input.value = input.value.trim() || name;
    if (input.value !== name) onRename(input.value);
  }

  return (
    <input
      key={name}
      class="name"
      aria-label={`Name of the ${of}`}
      title="Rename"
      maxLength={maxNameLength}
      defaultValue={name}
      onChange={(event) => rename(event.currentTarget)}
    />
  );
}

/** One of a list of things, with a line that explains it. */
export function Choice({ title, detail, onClick }: { title: string; detail?: string; onClick: () => void }) {
  return (
    <button type="button" class="choice" onClick={onClick}>
      <b>{title}</b>
      <span>{detail}</span>
    </button>
  );
}

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  onInput: (value: number) => void;
  /** A drag or a key press has ended. */
  onRelease?: () => void;
}

/** The filled part runs from 0 to the value. */
export function Slider({ label, onInput, onRelease, min, max, step, value }: SliderProps) {
  const share = (at: number) => Math.min(Math.max((at - min) / (max - min || 1), 0), 1);
  return (
    <input
      type="range"
      class="slider"
      aria-label={label}
      {...{ min, max, step, value }}
      style={`--from: ${share(Math.min(value, 0))}; --to: ${share(Math.max(value, 0))}`}
      onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
      onChange={onRelease}
    />
  );
}

export function Tabs({ titles, chosen }: { titles: string[]; chosen: { value: string } }) {
  function press(event: KeyboardEvent) {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!move) return;
    const tab = (event.currentTarget as HTMLElement).children[
      (titles.indexOf(chosen.value) + move + titles.length) % titles.length
    ];
    (tab as HTMLElement).focus();
    (tab as HTMLElement).click();
  }

  return (
    <div class="tabs" role="tablist" onKeyDown={press}>
      {titles.map((title) => (
        <button
          key={title}
          type="button"
          role="tab"
          aria-selected={title === chosen.value}
          tabIndex={title === chosen.value ? 0 : -1}
          onClick={() => {
            chosen.value = title;
          }}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

/** In pixels. */
const [menuWidth, menuGap] = [300, 6];

function placeOfMenu(button: DOMRect) {
  const [above, below] = [button.top, innerHeight - button.bottom];
  const left = Math.max(Math.min(button.right, innerWidth - menuGap) - menuWidth, menuGap);
  return {
    left: `${left}px`,
    width: `${menuWidth}px`,
    top: below >= above ? `${button.bottom + menuGap}px` : "auto",
    bottom: below >= above ? "auto" : `${innerHeight - button.top + menuGap}px`,
    maxHeight: `${Math.max(above, below) - 2 * menuGap}px`,
  };
}

export const openMenu = () => document.querySelector<HTMLElement>(".menu:popover-open");

addEventListener("resize", () => openMenu()?.hidePopover());

/** A button that opens a list of choices at its right edge: under it, or above it if there is more room. */
export function Menu({
  label,
  disabled,
  children,
}: {
  label: ComponentChildren;
  disabled?: boolean;
  children: ComponentChildren;
}) {
  const [id, list] = [useId(), useRef<HTMLDivElement>(null)];
  return (
    <>
      <button
        type="button"
        class="button primary"
        popovertarget={id}
        disabled={disabled}
        onClick={(event) => Object.assign(list.current?.style ?? {}, placeOfMenu(event.currentTarget.getBoundingClientRect()))}
      >
        {label}
      </button>
      <div ref={list} id={id} popover="auto" class="menu floating" onClickCapture={() => list.current?.hidePopover()}>
        {children}
      </div>
    </>
  );
}

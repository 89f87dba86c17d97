import "./boxes.css";
import { useComputed, useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { IconButton, Tabs } from "../../shell/controls";
import { ask } from "../../shell/dialogs";
import { Icon } from "../../shell/Icon";
import { NumberField } from "../../shell/NumberField";
import { Viewport } from "../../view/Viewport";
import {
  type BuildArea,
  boxOf,
  confined,
  maxBoxes,
  middleOf,
  perAxis,
  readBoxes,
  readBuildArea,
  sizeOf,
  type TargetBox,
} from "./boxes";
import { boxPreview } from "./boxPreview";
import { Drawing, views } from "./Drawing";

/** Lets the user put the target of an experiment together from boxes. `onChange` hears of each change at once. */
export function editBoxes(experiment: string, onChange: (boxes: TargetBox[]) => void) {
  const [plot, boxes] = [readBuildArea(experiment), readBoxes(experiment)];
  const start = (boxes.length > 0 ? boxes : [boxOf([1, 2, 1])]).map((box) => confined(box, plot.world));
  ask<void>("A target of boxes", (close) => <BoxEditor {...{ plot, start, onChange, close }} />);
}

interface Props {
  plot: BuildArea;
  start: TargetBox[];
  onChange: (boxes: TargetBox[]) => void;
  close: () => void;
}

function BoxEditor({ plot, start, onChange, close }: Props) {
  const history = useSignal([{ boxes: start, chosen: start.length - 1 }]);
  const now = useComputed(() => history.value[history.value.length - 1]);
  const [view, lastDrag] = [useSignal("Front"), useRef<object | undefined>(undefined)];
  const { boxes, chosen } = now.value;

  /** Choosing and the later moves of a drag are no steps of their own to undo. */
  function set(next: TargetBox[], index: number, isStep = true) {
    if (next !== now.peek().boxes) onChange(next);
    history.value = [...history.peek().slice(0, isStep ? undefined : -1), { boxes: next, chosen: index }];
  }
  function change(box: TargetBox, drag?: object) {
    const own = now.peek();
    set(
      own.boxes.map((old, index) => (index === own.chosen ? box : old)),
      own.chosen,
      !drag || drag !== lastDrag.current,
    );
    lastDrag.current = drag;
  }
  function add() {
    const [under, side] = [boxes[chosen], Math.min(...sizeOf(plot.world)) / 10];
    const [x, , z] = middleOf(under);
    set([...boxes, confined(boxOf([side, side, side], [x, under.max[1] + side / 2, z]), plot.world)], boxes.length);
  }
  const choose = (index: number) => set(now.peek().boxes, index, false);
  const remove = () =>
    set(
      boxes.filter((_, index) => index !== chosen),
      Math.max(chosen - 1, 0),
    );
  const undo = () => {
    history.value = history.value.slice(0, -1);
    onChange(now.value.boxes);
  };
  function finish() {
    onChange(boxes);
    close();
  }

  return (
    <div class="box-editor">
      <div class="stage">
        <Viewport
          label="3D view of the target. Arrow keys turn it."
          shown={() => ({ growth: boxPreview(now.value.boxes, now.value.chosen, plot.firstCubes), step: 0 })}
          onPick={(part) => part && part.row < now.peek().boxes.length && choose(part.row)}
        />
      </div>
      <div class="board">
        <Tabs titles={Object.keys(views)} chosen={view} />
        <Drawing
          view={views[view.value as keyof typeof views]}
          {...{ plot, boxes, chosen }}
          onChoose={choose}
          onChange={change}
        />
      </div>
      <div class="parts">
        <div class="row">
          <button type="button" class="button" disabled={boxes.length >= maxBoxes} data-repeats onClick={add}>
            <Icon name="plus" /> Add a box
          </button>
          <IconButton icon="undo" label="Undo" class="quiet push" disabled={history.value.length < 2} onClick={undo} />
          <IconButton icon="trash" label="Remove this box" disabled={boxes.length < 2} onClick={remove} />
        </div>
        <fieldset class="list" aria-label="Boxes">
          {boxes.map((box, index) => (
            <button key={index} type="button" class="button quiet" aria-pressed={index === chosen} onClick={() => choose(index)}>
              <span>{box.note ?? `Box ${index + 1}`}</span>
              <span class="figures">{sizeOf(box).join(" × ")}</span>
            </button>
          ))}
        </fieldset>
        <Measures box={boxes[chosen]} onChange={(box) => change(confined(box, plot.world))} />
      </div>
      <footer class="row">
        <p class="soft">
          Drag a box to move it, and a handle to resize it. <span class="swatch" /> is the cube that the swarm starts from.
        </p>
        <button type="button" class="button primary push" onClick={finish}>
          Use this target
        </button>
      </footer>
    </div>
  );
}

/** A box is placed by the middle of its base, so that it grows upward. */
function Measures({ box, onChange }: { box: TargetBox; onChange: (box: TargetBox) => void }) {
  const [size, middle] = [sizeOf(box), middleOf(box)];
  const values = [...size, middle[0], box.min[1], middle[2]];
  function enter(index: number, value: number) {
    const next = values.map((old, at) => (at === index ? value : old));
    const own = perAxis((axis) => next[axis]);
    onChange({ ...box, ...boxOf(own, [next[3], next[4] + own[1] / 2, next[5]]) });
  }

  return (
    <div class="measures">
      {["Width", "Height", "Depth", "East", "Up", "South"].map((label, index) => (
        <div key={label}>
          <span class="soft">{label}</span>
          <NumberField label={label} value={`${values[index]}`} onEnter={(text) => enter(index, Number(text))} />
        </div>
      ))}
    </div>
  );
}

import { effect, untracked } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { MathUtils } from "three";
import { showTrash } from "../saving/trash";
import { IconButton, Toggle } from "../shell/controls";
import { lacksWebGl } from "../view/paintQueue";
import { steerByKeys } from "../view/steering";
import { chooseGarden } from "./GardenChooser";
import type { GardenSession } from "./GardenSession";
import { GardenView } from "./GardenView";
import { drawOverlay } from "./overlay";
import { choosePlant } from "./PlantChooser";
import { PointerInput } from "./PointerInput";
import { chooseView } from "./Views";

const zooms: Record<string, number> = { "+": 1.2, "=": 1.2, "-": 1 / 1.2 };

/** The 3D view, and what floats over it. */
export function GardenStage({ session }: { session: GardenSession }) {
  const [picture, overlay, hands] = [
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<PointerInput>(null),
  ];
  useEffect(() => {
    const [canvas, sheet] = [picture.current, overlay.current];
    if (!canvas || !sheet) return;
    const view = new GardenView(canvas);
    const own = new PointerInput(session, view);
    [session.view, hands.current] = [view, own];
    const stops = [
      steerByKeys(view),
      effect(() => {
        const mirror = session.mirror.value;
        if (mirror?.look.value) untracked(() => view.show(mirror));
      }),
      effect(() => {
        view.orbits = !session.isFlying.value;
      }),
      effect(() => {
        if (view.moves.value) drawOverlay(sheet, session, view, own.pointer.value);
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      view.dispose();
    };
  }, []);

  function press(event: KeyboardEvent) {
    const { clientWidth, clientHeight } = event.currentTarget as HTMLElement;
    if (event.key === "Enter") hands.current?.click({ x: clientWidth / 2, y: clientHeight / 2 }, event.shiftKey);
    if (event.key in zooms && !event.ctrlKey && !event.metaKey) session.view?.zoom(zooms[event.key]);
  }

  // A wheel sends a few large turns and a touchpad many small ones.
  function roll({ deltaY }: WheelEvent) {
    if (session.isFlying.value) session.view?.fly(0, 0, -MathUtils.clamp(deltaY / 100, -1, 1) / 12);
  }

  const background = session.mirror.value?.growth.scene.background ?? "";
  return (
    <div class="stage" style={{ background }}>
      <div
        onPointerDownCapture={(event) => hands.current?.down(event)}
        onPointerMove={(event) => hands.current?.move(event)}
        onPointerUp={(event) => hands.current?.up(event)}
        onPointerLeave={() => Object.assign(hands.current?.pointer ?? {}, { value: null })}
        onPointerCancel={() => hands.current?.cancel()}
        onWheel={roll}
      >
        <canvas
          ref={picture}
          class="viewport"
          tabIndex={0}
          aria-label="The garden in 3D. Arrow keys turn it."
          onKeyDown={press}
        />
        <canvas ref={overlay} class="viewport overlay" />
      </div>
      <div class="view-tools floating">
        <Toggle on={session.showsDormant}>Dormant agents</Toggle>
        <Toggle on={session.isFlying}>Fly</Toggle>
        <button type="button" class="button quiet" onClick={() => chooseView(session)}>
          Views…
        </button>
        <IconButton icon="fit" label="Fit the view" onClick={() => session.view?.fit()} />
      </div>
      <Prompt session={session} />
    </div>
  );
}

/** The one thing that the gardener most needs to know now. */
function Prompt({ session }: { session: GardenSession }) {
  const [state, placing] = [session.state.value, session.placing.value];
  const button = (label: string, onClick: () => void) => (
    <button type="button" class="button" onClick={onClick}>
      {label}
    </button>
  );
  const end = (place?: () => void) => () => {
    session.placing.value = null;
    place?.();
  };

  function choose() {
    if (session.isDeleted.value)
      return ["This garden has been deleted.", button("Trash…", showTrash), button("Gardens…", () => chooseGarden(session.id))];
    if (placing)
      return [
        placing.hint,
        button(
          "Anywhere",
          end(() => placing.place(null)),
        ),
        button("Cancel", end()),
      ];
    if (lacksWebGl.value) return ["This browser gives the studio no WebGL 2, so it cannot draw the garden."];
    if (!state || state.isRegrowing) return ["Growing…"];
    if (state.stopped) return [state.stopped];
    if (session.mirror.value?.plants.value.length === 0)
      return ["Nothing grows here yet.", button("Plant…", () => choosePlant(session))];
    if (session.isFlying.value) return ["W A S D fly, Q and E sink and rise. Drag to look around."];
    if (!state.isPlaying && !state.isAtRest) return ["Paused.", button("Let it grow", () => session.togglePlay())];
    return state.isAtRest && !session.sphere.value ? ["All agents are dormant. Click a plant to put a sphere on it."] : null;
  }

  const [text, ...buttons] = choose() ?? [];
  return text ? (
    <div class="prompt floating row" role="status">
      <p>{text}</p>
      {buttons}
    </div>
  ) : null;
}

import "./visit.css";
import { useEffect } from "preact/hooks";
import { MathUtils, Vector3 } from "three";
import { steerByKeys } from "../../view/steering";
import { Walker } from "../../view/Walker";
import type { OpenDesign } from "../OpenDesign";

/** In statures a second, radians a second, and radians a pixel. */
const [pace, turning, dragging] = [1.3, 1.6, 0.004];

/** While it is shown, the view is that of someone on foot. */
export function WalkThrough({ work }: { work: OpenDesign }) {
  const growth = work.growth.value;
  useEffect(() => {
    const [view, body] = [work.view, growth?.scene.view.walker];
    if (!view || !growth || !body) return;
    const walker = new Walker(growth, body);
    const { stature } = body;
    const entry = view.entrance(body.start, stature);
    walker.standAt(entry.foot);
    let { heading, pitch } = entry;
    const show = () => view.lookFrom({ eye: walker.eye, heading, pitch, stature });
    function turn(right: number, up: number) {
      [heading, pitch] = [heading - right, MathUtils.clamp(pitch + up, -1.4, 1.4)];
      show();
    }
    function move(right: number, ahead: number) {
      const way = new Vector3(right, 0, -ahead).applyAxisAngle(new Vector3(0, 1, 0), heading);
      walker.walk(way.multiplyScalar(pace * stature));
      show();
    }

    const stop = new AbortController();
    const stopKeys = steerByKeys({
      canvas: view.canvas,
      fly: (right, _, ahead) => move(right, ahead),
      turn: (right, ahead) => (ahead ? move(0, ahead) : turn(right * turning, 0)),
    });
    const drag = (event: PointerEvent) => event.buttons && turn(-event.movementX * dragging, event.movementY * dragging);
    const roll = (event: WheelEvent) => {
      event.preventDefault();
      move(0, -Math.sign(event.deltaY) / 5);
    };
    view.canvas.addEventListener("pointermove", drag, stop);
    view.canvas.addEventListener("wheel", roll, { signal: stop.signal, passive: false });
    show();
    return () => {
      stop.abort();
      stopKeys();
    };
  }, [growth]);
  useEffect(() => {
    work.view?.canvas.focus();
    return () => work.view?.lookFrom(null);
  }, []);

  return (
    <p class="walking floating row" role="status">
      <button type="button" class="button primary" onClick={() => Object.assign(work.visit.isWalking, { value: false })}>
        Stop walking (Esc)
      </button>
      <span class="soft">W A S D, arrows or the wheel walk. Drag to look around.</span>
    </p>
  );
}

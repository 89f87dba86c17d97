import { signal } from "@preact/signals";
import { Plane, Vector3 } from "three";
import { pick } from "../growth/picking";
import type { GardenSession } from "./GardenSession";
import type { Agent } from "./GardenState";
import type { GardenView } from "./GardenView";
import type { Sphere } from "./messages";
import { outline, type Pointer } from "./overlay";

/** In pixels: how near the pointer must be to take something, how far a click may slip, and the radius of a new sphere. */
const [grasp, slip, newSphere] = [12, 4, 30];

interface Grip {
  sphere: Sphere;
  part: "body" | "rim" | "foot";
}

const apart = (a: Pointer, b: Pointer) => Math.hypot(a.x - b.x, a.y - b.y);

/** What the pointer does in the garden. A press that is not on a sphere is left to the camera. */
export class PointerInput {
  readonly pointer = signal<Pointer | null>(null);
  private press?: { at: Pointer; grip?: Grip; hasMoved: boolean };

  constructor(
    private readonly session: GardenSession,
    private readonly view: GardenView,
  ) {}

  down(event: PointerEvent) {
    const at = this.locate(event);
    if (event.button !== 0) return;
    this.press = { at, grip: this.session.placing.peek() ? undefined : this.gripAt(at), hasMoved: false };
    this.view.hold();
    this.view.canvas.setPointerCapture(event.pointerId);
    if (this.press.grip) event.stopPropagation();
  }

  move(event: PointerEvent) {
    const [before, at, { press, session, view }] = [this.pointer.peek(), this.locate(event), this];
    if (!press) {
      const part = this.gripAt(at)?.part;
      const overAgent = this.agentAt(at) ? "pointer" : "";
      view.canvas.style.cursor = session.placing.peek()
        ? "crosshair"
        : part
          ? part === "rim"
            ? "nesw-resize"
            : "move"
          : overAgent;
      return;
    }

    press.hasMoved ||= apart(at, press.at) > slip;
    if (press.grip && press.hasMoved) session.moved.value = this.dragged(press.grip, press.at, at);
    else if (before && session.isFlying.peek()) view.turn((before.x - at.x) / 900, (at.y - before.y) / 900);
  }

  up(event: PointerEvent) {
    const [{ press, session }, moved] = [this, this.session.moved.peek()];
    this.press = undefined;
    if (!press) return;
    if (press.hasMoved) {
      if (press.grip && moved) session.put(moved);
    } else if (press.grip && (press.grip.sphere !== session.sphere.peek() || !this.agentAt(press.at))) {
      [session.chosenNumber.value, session.panel.value] = [press.grip.sphere.number, "Tend"];
    } else this.click(press.at, event.shiftKey);
  }

  /** The system has taken the pointer away. A sphere in hand goes back. */
  cancel() {
    if (this.press?.grip) this.session.moved.value = null;
    this.press = undefined;
  }

  /** Takes the agent there into the sphere. A click on a branch takes the nearest agent of its plant. */
  click(at: Pointer, keepsLinks: boolean) {
    const [{ session, view }, placing] = [this, this.session.placing.peek()];
    if (placing) {
      const spot = view.groundAt(at.x, at.y);
      if (!spot) return;
      session.placing.value = null;
      return placing.place(spot.toArray());
    }

    const [agent, sphere] = [this.agentAt(at) ?? this.agentOfPartAt(at), session.sphere.peek()];
    session.chosenPlant.value = agent ? (session.mirror.peek()?.plantOfType[agent.type] ?? 0) : 0;
    if (!agent) return;
    const place = new Vector3(agent.x, agent.y, agent.z).toArray();
    const isFree = sphere && !sphere.standing && !session.state.peek()?.spheresAhead.includes(sphere.number);
    if (isFree) session.put({ ...sphere, at: place }, !keepsLinks);
    else session.addSphere(place, newSphere / view.projector()(...place).z);
  }

  private locate({ clientX, clientY }: PointerEvent): Pointer {
    const { left, top } = this.view.canvas.getBoundingClientRect();
    this.pointer.value = { x: clientX - left, y: clientY - top };
    return this.pointer.value;
  }

  private gripAt(at: Pointer): Grip | undefined {
    const [project, chosen] = [this.view.projector(), this.session.sphere.peek()];
    for (const sphere of chosen ? [chosen, ...this.session.spheres.peek()] : []) {
      const { middle, size, rim, foot } = outline(sphere, project, this.view.ground);
      if (middle.z === 0) continue;
      // On a small sphere the rim's dot is within grasp of the middle, too. On a large one it may be out of sight.
      const isOnDot = apart(at, rim) < Math.min(grasp, apart(at, middle));
      const isOnRim = size > 3 * grasp && Math.abs(apart(at, middle) - size) < grasp / 2;
      if (sphere === chosen && (isOnDot || isOnRim)) return { sphere, part: "rim" };
      if (apart(at, middle) < Math.max(size, 8)) return { sphere, part: "body" };
      if (sphere === chosen && apart(at, foot) < grasp) return { sphere, part: "foot" };
    }
  }

  /** The screen has no depth, so a sphere that is dragged over an agent takes that agent's. It never sinks into the ground. */
  private dragged({ sphere, part }: Grip, from: Pointer, to: Pointer): Sphere {
    const { view } = this;
    const { middle } = outline(sphere, view.projector(), view.ground);
    if (part === "rim") return { ...sphere, radius: Math.max(apart(to, middle), 6) / middle.z };
    if (part === "foot") return { ...sphere, at: view.groundAt(to.x, to.y)?.setY(sphere.at[1]).toArray() ?? sphere.at };

    const goal = { x: middle.x + to.x - from.x, y: middle.y + to.y - from.y };
    const agent = this.agentAt(goal);
    const through = agent ? new Vector3(agent.x, agent.y, agent.z) : new Vector3(...sphere.at);
    const plane = new Plane().setFromNormalAndCoplanarPoint(view.camera.getWorldDirection(new Vector3()), through);
    const point = view.rayAt(goal.x, goal.y).intersectPlane(plane, new Vector3()) ?? through;
    return { ...sphere, at: (point.y < view.ground ? (view.groundAt(goal.x, goal.y) ?? point) : point).toArray() };
  }

  private agentAt(at: Pointer) {
    const project = this.view.projector();
    return this.nearest(grasp, ({ x, y, z }) => {
      const point = project(x, y, z);
      return point.z > 0 ? apart(point, at) : Infinity;
    });
  }

  private agentOfPartAt(at: Pointer) {
    const [mirror, ray] = [this.session.mirror.peek(), this.view.rayAt(at.x, at.y)];
    const part = mirror && pick(mirror.growth, mirror.growth.progress.peek().step, ray, 0.003);
    if (!part) return null;
    const [plant, point] = [mirror.plantOfType[part.type], new Vector3()];
    return this.nearest(Infinity, ({ type, x, y, z }) =>
      mirror.plantOfType[type] === plant ? ray.distanceToPoint(point.set(x, y, z)) : Infinity,
    );
  }

  private nearest(within: number, distanceOf: (agent: Agent) => number) {
    const best = { agent: null as Agent | null, distance: within };
    this.session.mirror.peek()?.forEachAgent((agent) => {
      const distance = distanceOf(agent);
      if (distance < best.distance) Object.assign(best, { agent: { ...agent }, distance });
    });
    return best.agent;
  }
}

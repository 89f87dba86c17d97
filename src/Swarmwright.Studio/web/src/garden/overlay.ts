import type { Vector3 } from "three";
import type { GardenSession } from "./GardenSession";
import type { GardenState } from "./GardenState";
import type { GardenView } from "./GardenView";
import { bitOf, labelOf, type Sphere } from "./messages";

/**
 * Spheres, their lines and the marks of dormant agents are drawn flat, over the 3D picture. So no branch hides them, and moving
 * a sphere does not restart the picture's slow refinement.
 */

export interface Pointer {
  x: number;
  y: number;
}

type Project = ReturnType<GardenView["projector"]>;

/** Of marks that would lie this close, in pixels, only one is drawn. */
const markSpacing = 11;
/** Dormant agents show within this many pixels of the pointer. So few that they cannot clutter show everywhere. */
const [lantern, fewDormant] = [70, 60];
const mostLines = 150;

/** Where a sphere and its two handles are on the screen. */
export function outline({ at: [x, y, z], radius }: Sphere, project: Project, ground: number) {
  const middle = project(x, y, z).clone();
  const size = radius * middle.z;
  const corner = Math.max(size, 8) * Math.SQRT1_2;
  return { middle, size, foot: project(x, ground, z).clone(), rim: { x: middle.x + corner, y: middle.y - corner } };
}

export function drawOverlay(canvas: HTMLCanvasElement, session: GardenSession, view: GardenView, pointer: Pointer | null) {
  const [pen, mirror] = [canvas.getContext("2d"), session.mirror.value];
  if (!pen || !mirror?.state.value) return;
  Object.assign(canvas, { width: canvas.clientWidth * devicePixelRatio, height: canvas.clientHeight * devicePixelRatio });
  pen.scale(devicePixelRatio, devicePixelRatio);
  const sketch = new Sketch(pen, getComputedStyle(canvas), view, mirror);
  const [placing, plant] = [session.placing.value, mirror.plants.value[session.chosenPlant.value - 1]];
  const spot = placing && pointer && view.groundAt(pointer.x, pointer.y);
  if (spot) sketch.plot(spot.x, spot.z, placing.radius);
  if (plant && session.panel.value === "Plants") sketch.plot(plant.x, plant.z, 7, labelOf(plant));
  sketch.dormant(session.showsDormant.value || mirror.state.value.dormant <= fewDormant, placing ? null : pointer);
  for (const sphere of session.spheres.value) sketch.sphere(sphere, sphere === session.sphere.value);
}

class Sketch {
  private readonly project: Project;
  private readonly colors: Record<string, string>;

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    style: CSSStyleDeclaration,
    private readonly view: GardenView,
    private readonly mirror: GardenState,
  ) {
    this.project = view.projector();
    const names = ["bud", "sphere", "standing", "halo"];
    this.colors = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`)]));
    Object.assign(pen, { font: `600 12px ${style.fontFamily}`, textAlign: "center", lineJoin: "round" });
  }

  dormant(showsAll: boolean, pointer: Pointer | null) {
    const [taken, isFew] = [new Set<number>(), (this.mirror.state.peek()?.dormant ?? 0) <= fewDormant];
    if (!showsAll && !pointer) return;
    this.mirror.forEachAgent(({ x, y, z, isDormant }) => {
      const point = isDormant ? this.project(x, y, z) : null;
      const nearness = point && pointer ? 1 - Math.hypot(point.x - pointer.x, point.y - pointer.y) / lantern : 0;
      if (!point?.z || (!showsAll && nearness <= 0) || !this.claim(taken, point)) return;
      this.pen.globalAlpha = showsAll ? 1 : Math.min(3 * nearness, 1);
      this.dot(point, isFew ? 4.5 : 2.6, this.colors.bud);
    });
    this.pen.globalAlpha = 1;
  }

  sphere(sphere: Sphere, isChosen: boolean) {
    const { pen } = this;
    const { middle, size, foot, rim } = outline(sphere, this.project, this.view.ground);
    const color = sphere.standing ? this.colors.standing : this.colors.sphere;
    const [x, y, z] = sphere.at;
    if (middle.z === 0) return;
    this.links(sphere, middle, color);

    pen.setLineDash([3, 4]);
    this.stroke(color, 1, 0.8, () => {
      this.ring(x, this.view.ground, z, sphere.radius);
      pen.moveTo(middle.x, middle.y);
      if (foot.z > 0) pen.lineTo(foot.x, foot.y);
    });
    pen.setLineDash([]);

    const glass = pen.createRadialGradient(middle.x - size / 3, middle.y - size / 3, 0, middle.x, middle.y, size);
    glass.addColorStop(0, this.colors.halo);
    glass.addColorStop(1, color);
    this.stroke(color, 1, 0.55, () => this.ring(x, y, z, sphere.radius));
    this.stroke(color, isChosen ? 2 : 1, 1, () => pen.arc(middle.x, middle.y, size, 0, 7));
    Object.assign(pen, { fillStyle: glass, globalAlpha: 0.28 }).fill();
    pen.globalAlpha = 1;
    this.caption(
      `${sphere.number}${sphere.standing ? ` · always ${sphere.standing}` : ""}`,
      middle.x,
      middle.y - size - 8,
      color,
    );
    if (isChosen) for (const handle of foot.z > 0 ? [rim, foot] : [rim]) this.dot(handle, 5, color);
  }

  /** A ring on the ground. */
  plot(x: number, z: number, radius: number, caption?: string) {
    this.stroke(this.colors.sphere, 1.5, 1, () => this.ring(x, this.view.ground, z, radius));
    const point = this.project(x, this.view.ground, z);
    if (caption && point.z > 0) this.caption(caption, point.x, point.y + 26, this.colors.sphere);
  }

  private links(sphere: Sphere, middle: Vector3, color: string) {
    const [taken, ends, bit] = [new Set<number>(), [] as Pointer[], bitOf(sphere)];
    this.mirror.forEachAgent(({ x, y, z, links }) => {
      const point = links & bit ? this.project(x, y, z) : null;
      if (point?.z && this.claim(taken, point)) ends.push({ x: point.x, y: point.y });
    });
    this.stroke(color, 1, ends.length > 20 ? 0.4 : 0.85, () => {
      for (const end of ends.filter((_, index) => index % Math.ceil(ends.length / mostLines) === 0)) {
        this.pen.moveTo(middle.x, middle.y);
        this.pen.lineTo(end.x, end.y);
      }
    });
    for (const end of ends) this.dot(end, 2.6, color);
  }

  private claim(taken: Set<number>, { x, y }: Pointer) {
    const cell = Math.round(x / markSpacing) * 4096 + Math.round(y / markSpacing);
    const isFree = !taken.has(cell);
    taken.add(cell);
    return isFree;
  }

  private ring(x: number, y: number, z: number, radius: number) {
    for (let index = 0, isBroken = true; index <= 48; index++) {
      const angle = (index * Math.PI) / 24;
      const point = this.project(x + radius * Math.cos(angle), y, z + radius * Math.sin(angle));
      this.pen[isBroken || point.z === 0 ? "moveTo" : "lineTo"](point.x, point.y);
      isBroken = point.z === 0;
    }
  }

  private stroke(strokeStyle: string, lineWidth: number, globalAlpha: number, trace: () => void) {
    this.pen.beginPath();
    trace();
    Object.assign(this.pen, { strokeStyle, lineWidth, globalAlpha }).stroke();
    this.pen.globalAlpha = 1;
  }

  private dot({ x, y }: Pointer, radius: number, fillStyle: string) {
    const pen = Object.assign(this.pen, { fillStyle, strokeStyle: this.colors.halo, lineWidth: radius * 0.7 });
    pen.beginPath();
    pen.arc(x, y, radius, 0, 7);
    pen.stroke();
    pen.fill();
  }

  private caption(text: string, x: number, y: number, fillStyle: string) {
    const pen = Object.assign(this.pen, { fillStyle, strokeStyle: this.colors.halo, lineWidth: 3.5 });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  }
}

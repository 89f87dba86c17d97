import { signal } from "@preact/signals";
import { MathUtils, PerspectiveCamera, Plane, Raycaster, Vector2, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { Extent } from "../view/Extent";
import { Model } from "../view/Model";
import { uniforms } from "../view/materials";
import { dismiss, type Paintable, repaint } from "../view/paintQueue";
import type { GardenState } from "./GardenState";
import type { Point } from "./messages";

/** Where the camera stands, and what it looks at. */
export interface CameraPose {
  from: Point;
  to: Point;
}

/** The room that one plant needs. It is kept in frame, so that the camera does not start with its nose on a seedling. */
const leastRoom = [-32, 0, 0, 32, 0, 0, 0, 46, 0];

/** The garden's 3D picture and its camera, which orbits or flies. It keeps all in frame until the gardener takes over. */
export class GardenView implements Paintable {
  readonly camera = new PerspectiveCamera(30);
  /** Rises whenever the camera or the canvas has changed. */
  readonly moves = signal(0);
  private readonly controls: OrbitControls;
  private readonly model = new Model();
  private readonly resizes = new ResizeObserver(() => this.refresh(true));
  private mirror?: GardenState;
  private measured?: { extent: Extent; until: number };
  private follows = true;

  constructor(readonly canvas: HTMLCanvasElement) {
    this.controls = new OrbitControls(this.camera, canvas);
    Object.assign(this.controls, { zoomToCursor: true });
    this.controls.addEventListener("change", this.changed);
    this.controls.addEventListener("start", () => this.hold());
    this.resizes.observe(canvas);
  }

  get ground() {
    return this.mirror?.growth.scene.ground ?? 0;
  }

  get target() {
    return this.controls.target;
  }

  get cameraPose(): CameraPose {
    return { from: this.camera.position.toArray(), to: this.target.toArray() };
  }

  set cameraPose({ from, to }: CameraPose) {
    this.hold();
    this.camera.position.fromArray(from);
    this.target.fromArray(to);
    this.controls.update();
  }

  /** In degrees, as a scene's `picture` has them. */
  get angles() {
    const [azimuth, polar] = [this.controls.getAzimuthalAngle(), this.controls.getPolarAngle()].map(MathUtils.radToDeg);
    return { azimuth: Math.round(azimuth), elevation: Math.round(90 - polar) };
  }

  /** While it flies, the pointer turns the head and no longer circles the garden. */
  set orbits(orbits: boolean) {
    this.controls.enabled = orbits;
  }

  show(mirror: GardenState) {
    if (!this.mirror) {
      const { azimuth, elevation } = mirror.growth.scene.view;
      this.camera.position.setFromSphericalCoords(1, MathUtils.degToRad(90 - elevation), MathUtils.degToRad(azimuth));
      this.controls.update();
    }
    this.mirror = mirror;
    this.refresh(!!mirror.state.peek()?.hash);
  }

  fit() {
    this.follows = true;
    this.refresh(true);
  }

  /** The camera stays where it is, whatever grows. */
  hold() {
    this.follows = false;
  }

  lookAt(point: Vector3, radius: number) {
    const back = this.camera.getWorldDirection(new Vector3()).multiplyScalar(-4.2 * radius);
    this.cameraPose = { from: back.add(point).toArray(), to: point.toArray() };
  }

  /** Moves along the camera's right, the world's up and the line of sight, in shares of the garden's radius. */
  fly(right: number, up: number, ahead: number) {
    const offset = new Vector3(right, 0, -ahead).applyQuaternion(this.camera.quaternion);
    offset.setY(offset.y + up).multiplyScalar(this.measured?.extent.sphere.radius ?? 50);
    this.cameraPose = { from: offset.clone().add(this.camera.position).toArray(), to: offset.add(this.target).toArray() };
  }

  /** A `nearer` above 1 zooms in. */
  zoom(nearer: number) {
    this.cameraPose = {
      from: this.target
        .clone()
        .lerp(this.camera.position, 1 / nearer)
        .toArray(),
      to: this.target.toArray(),
    };
  }

  /** Turns the head or, when it orbits, circles the target. Angles are in radians. */
  turn(right: number, up: number) {
    const { position } = this.camera;
    const sight = this.target.clone().sub(position);
    const [azimuth, polar] = [Math.atan2(sight.x, sight.z) - right, Math.acos(sight.y / sight.length()) - up];
    sight.setFromSphericalCoords(sight.length(), MathUtils.clamp(polar, 0.05, 3.09), azimuth);
    this.cameraPose = this.controls.enabled
      ? { from: sight.negate().add(this.target).toArray(), to: this.target.toArray() }
      : { from: position.toArray(), to: sight.add(position).toArray() };
  }

  /** A function from the world to CSS pixels. Its z is the pixels per unit there, or 0 behind the camera. */
  projector(): (x: number, y: number, z: number) => Vector3 {
    const { clientWidth, clientHeight } = this.canvas;
    const focal = clientHeight / 2 / Math.tan(MathUtils.degToRad(this.camera.fov / 2));
    const point = new Vector3();
    this.camera.updateMatrixWorld();
    return (x, y, z) => {
      point.set(x, y, z).applyMatrix4(this.camera.matrixWorldInverse);
      const scale = point.z < -1e-3 ? focal / -point.z : 0;
      return point.set(clientWidth / 2 + point.x * scale, clientHeight / 2 - point.y * scale, scale);
    };
  }

  rayAt(x: number, y: number) {
    const [caster, { clientWidth, clientHeight }] = [new Raycaster(), this.canvas];
    this.camera.updateMatrixWorld();
    caster.setFromCamera(new Vector2((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight), this.camera);
    return caster.ray;
  }

  /** Null in the sky, and so near the horizon that a plant there would be lost. */
  groundAt(x: number, y: number): Vector3 | null {
    const point = this.rayAt(x, y).intersectPlane(new Plane(new Vector3(0, 1, 0), -this.ground), new Vector3());
    const { center, radius } = this.measured?.extent.sphere ?? { center: this.target, radius: 50 };
    return point && point.distanceTo(center) < 6 * radius ? point : null;
  }

  subjectToPaint(pixelRatio: number) {
    const { canvas, camera, mirror, model } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.round(size * pixelRatio));
    if (!mirror || !this.measured || width === 0 || height === 0) return null;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });

    const [{ extent }, { growth }] = [this.measured, mirror];
    const reach = camera.position.distanceTo(extent.sphere.center) + 8 * extent.sphere.radius;
    [camera.near, camera.far] = [reach / 4000, reach];
    model.prepare({ growth, step: growth.progress.peek().step, agents: true, site: true }, extent);
    uniforms.agentLength.value = Math.min(uniforms.agentLength.value, 1.6);
    return { canvas, camera, model, azimuth: this.controls.getAzimuthalAngle(), around: extent.sphere };
  }

  dispose() {
    dismiss(this);
    this.resizes.disconnect();
    this.controls.dispose();
    this.model.dispose();
  }

  private readonly changed = () => {
    this.moves.value = this.moves.peek() + 1;
    repaint(this);
  };

  /** Measuring visits every part, so while the garden grows it gets at most a twentieth of the time. */
  private refresh(isUrgent: boolean) {
    const [{ mirror, camera, canvas }, start] = [this, performance.now()];
    if (!mirror || canvas.clientHeight === 0) return;
    if (isUrgent || !this.measured || start > this.measured.until) {
      const feet = mirror.plants.peek().map(({ x, z }) => [x, this.ground, z]);
      const room = (feet.length > 0 ? feet : [[0, 0, 0]]).flatMap((foot) =>
        feet.length > 3 ? foot : leastRoom.map((offset, axis) => foot[axis % 3] + offset),
      );
      const extent = new Extent(mirror.growth, true, room);
      this.measured = { extent, until: start + 20 * (performance.now() - start) };
    }
    camera.aspect = canvas.clientWidth / canvas.clientHeight;
    camera.updateProjectionMatrix();
    if (this.follows) this.target.copy(this.measured.extent.frame(camera));
    this.changed();
  }
}

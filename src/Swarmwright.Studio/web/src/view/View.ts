import { MathUtils, PerspectiveCamera, type Ray, Raycaster, Spherical, Vector2, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { type Part, pick } from "../growth/picking";
import { Extent } from "./Extent";
import { Model, type Shown } from "./Model";
import { dismiss, type Paintable, repaint } from "./paintQueue";

export interface Sight {
  ray: Ray;
  pixel: number;
}

/** Where someone on foot looks from. The angles are in radians, and 0 is level along -z. */
export interface Outlook {
  eye: Vector3;
  heading: number;
  pitch: number;
  stature: number;
}

/** A canvas that shows a growth, with a camera that the user can turn. It keeps everything in frame until they zoom or pan. */
export class View implements Paintable {
  private readonly camera = new PerspectiveCamera(25);
  private readonly controls: OrbitControls;
  private readonly model = new Model();
  private readonly resizes = new ResizeObserver(() => this.refit());
  private readonly eyeCamera = new PerspectiveCamera(60);
  /** While there is one, it takes the place of the camera that circles. */
  private outlook: Outlook | null = null;
  private shown?: Shown;
  private measured?: { key: unknown[]; extent: Extent };
  private askedAngles?: string;
  /** Where the last fit put the camera; undefined while a fit is due. */
  private fitted?: { target: Vector3; distance: number };

  /** @param zooms False for a tile, which leaves the wheel to its page. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    zooms: boolean,
  ) {
    this.camera.position.z = 1;
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.enableZoom = this.controls.enablePan = zooms;
    this.controls.addEventListener("change", this.changed);
    this.resizes.observe(canvas);
  }

  /** In degrees, as the scene's `picture` has them. */
  get angles() {
    const [azimuth, polar] = [this.controls.getAzimuthalAngle(), this.controls.getPolarAngle()].map(MathUtils.radToDeg);
    return { azimuth, elevation: 90 - polar };
  }

  show(shown: Shown) {
    this.shown = shown;
    const { azimuth, elevation } = shown.growth.scene.view;
    if (this.askedAngles !== `${azimuth} ${elevation}`) {
      this.askedAngles = `${azimuth} ${elevation}`;
      this.turn(azimuth - this.angles.azimuth, elevation - this.angles.elevation);
      this.fit();
    }
    this.changed();
  }

  fit() {
    this.fitted = undefined;
    this.changed();
  }

  /** Null goes back to the view from outside. */
  lookFrom(outlook: Outlook | null) {
    [this.outlook, this.controls.enabled] = [outlook, !outlook];
    this.changed();
  }

  /** Where a walk begins, facing the middle: at `start`, or else outside on the camera's side. One under way goes on. */
  entrance(start: number[] | null, stature: number) {
    if (this.outlook) return { ...this.outlook, foot: this.outlook.eye.clone().setY(this.outlook.eye.y - 0.9 * stature) };
    const { box, sphere } = new Extent((this.shown as Shown).growth, false);
    const reach = Math.hypot(box.max.x - box.min.x, box.max.z - box.min.z) / 2 + 2 * stature;
    const outside = new Vector3().setFromCylindricalCoords(reach, this.controls.getAzimuthalAngle(), 0).add(sphere.center);
    const foot = start ? new Vector3().fromArray(start) : outside.setY(box.min.y + stature);
    return { foot, heading: Math.atan2(foot.x - sphere.center.x, foot.z - sphere.center.z), pitch: 0.08 };
  }

  /** Angles in degrees. A `nearer` above 1 zooms in. */
  turn(right: number, up: number, nearer = 1) {
    if (this.outlook) return;
    const offset = new Spherical().setFromVector3(this.camera.position.clone().sub(this.controls.target));
    offset.set(offset.radius / nearer, offset.phi - MathUtils.degToRad(up), offset.theta + MathUtils.degToRad(right));
    this.camera.position.setFromSpherical(offset.makeSafe()).add(this.controls.target);
    this.controls.update();
  }

  /** The part under a point, in CSS pixels from the canvas's corner. */
  partAt(x: number, y: number): Part | null {
    const { ray, pixel } = this.sightAt(x, y);
    return this.shown ? pick(this.shown.growth, this.shown.step, ray, 4 * pixel) : null;
  }

  /** The ray through such a point, and the angle that a pixel spans. */
  sightAt(x: number, y: number): Sight {
    const { clientWidth, clientHeight } = this.canvas;
    const caster = new Raycaster();
    caster.setFromCamera(new Vector2((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight), this.camera);
    return { ray: caster.ray, pixel: MathUtils.degToRad(this.camera.fov) / clientHeight };
  }

  subjectToPaint(pixelRatio: number) {
    const { canvas, camera, controls, model, shown } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.round(size * pixelRatio));
    if (!shown || width === 0 || height === 0) return null;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });

    const extent = this.measure(shown);
    if (!this.fitted) {
      camera.aspect = width / height;
      controls.target.copy(extent.frame(camera));
      this.fitted = { target: controls.target.clone(), distance: controls.getDistance() };
    }
    const { center, radius } = extent.sphere;
    const distance = camera.position.distanceTo(center);
    [camera.near, camera.far] = [Math.max(distance - 5 * radius, radius / 200), distance + 8 * radius];
    model.prepare(shown, extent, !!this.outlook);
    const { eyeCamera, outlook } = this;
    if (outlook) {
      eyeCamera.position.copy(outlook.eye);
      eyeCamera.rotation.set(outlook.pitch, outlook.heading, 0, "YXZ");
      [eyeCamera.near, eyeCamera.far] = [outlook.stature / 25, outlook.eye.distanceTo(center) + 8 * radius];
    }
    const light = { azimuth: controls.getAzimuthalAngle(), around: extent.sphere, sun: shown.sun };
    return { canvas, camera: outlook ? eyeCamera : camera, model, ...light };
  }

  dispose() {
    dismiss(this);
    this.resizes.disconnect();
    this.controls.dispose();
    this.model.dispose();
  }

  private readonly changed = () => repaint(this);

  private measure({ growth, site, ghosts }: Shown): Extent {
    const key = [growth.progress.peek(), site];
    if (!this.measured || key.some((part, index) => part !== this.measured?.key[index])) {
      this.measured = { key, extent: new Extent(growth, !!site, [], ghosts) };
      if (this.isFitted) this.fitted = undefined;
    }
    return this.measured.extent;
  }

  private get isFitted() {
    const { fitted, controls } = this;
    if (!fitted) return true;
    return (
      fitted.target.distanceTo(controls.target) + Math.abs(fitted.distance - controls.getDistance()) < 1e-3 * fitted.distance
    );
  }

  private refit() {
    if (this.isFitted) this.fit();
    else this.changed();
  }
}

import {
  DepthTexture,
  LessEqualCompare,
  LinearFilter,
  MathUtils,
  type Matrix4,
  OrthographicCamera,
  RedFormat,
  type Scene,
  type Sphere,
  Vector3,
  type WebGLRenderer,
  WebGLRenderTarget,
} from "three";
import { uniforms } from "./materials";

const goldenAngle = 2.3999632;
const up = new Vector3(0, 1, 0);

const direction = (azimuth: number, elevation: number) =>
  new Vector3().setFromSphericalCoords(1, MathUtils.degToRad(90 - elevation), MathUtils.degToRad(azimuth));

const [key, fill, rim] = [direction(-52, 50), direction(55, 15), direction(145, 30)];

/** The digits of a number, mirrored behind the point. Every first few of these are evenly spread. */
export function halton(index: number, base: number): number {
  return index > 0 ? ((index % base) + halton(Math.floor(index / base), base)) / base : 0;
}

/** The key light and the dome, which turn with the camera. Each has one shadow map, drawn anew for every sample. */
export class Lights {
  private readonly camera = new OrthographicCamera();
  private readonly maps: WebGLRenderTarget[];

  constructor(
    private readonly renderer: WebGLRenderer,
    mapSize: number,
  ) {
    this.maps = [0, 1].map(() => {
      const depthTexture = new DepthTexture(mapSize, mapSize);
      Object.assign(depthTexture, { compareFunction: LessEqualCompare, minFilter: LinearFilter, magFilter: LinearFilter });
      const map = new WebGLRenderTarget(mapSize, mapSize, { depthTexture, format: RedFormat });
      renderer.initRenderTarget(map);
      return map;
    });
    [uniforms.keyMap.value, uniforms.domeMap.value] = this.maps.map((map) => map.depthTexture);
    uniforms.mapTexel.value = 1 / mapSize;
  }

  /** Sample 0 is the draft. A real `sun` takes the place of the key light, and its disk is far smaller. */
  aim(sample: number, azimuth: number, casters: Scene, around: Sphere, sun?: Vector3 | null) {
    const [spread, turn] = [halton(sample, 2), sample * goldenAngle];
    const [middle, reach] = [sun ?? key, (sun ? 0.00465 : 0.24) * Math.sqrt(spread)];
    const side = new Vector3().crossVectors(middle, up).normalize();
    const toKey = uniforms.key.value.copy(middle).addScaledVector(side, Math.cos(turn) * reach);
    toKey.addScaledVector(side.cross(middle), Math.sin(turn) * reach);
    toKey.normalize().applyAxisAngle(up, sun ? 0 : azimuth);
    this.cast(this.maps[0], toKey, uniforms.keyView.value, casters, around, !!sun);
    uniforms.isSunlit.value = !!sun;

    uniforms.isDraft.value = sample === 0;
    uniforms.sampleNumber.value = sample;
    uniforms.domeBrightness.value = 1;
    if (sample === 0) return;
    const toDome = uniforms.dome.value.setFromCylindricalCoords(Math.sqrt(1 - spread * spread), turn, spread);
    const glow = (lamp: Vector3) => (Math.max(toDome.dot(lamp) - 0.6, 0) / 0.4) ** 2;
    uniforms.domeBrightness.value = 0.55 + 0.3 * spread + 1.5 * glow(fill) + 3 * glow(rim);
    this.cast(this.maps[1], toDome.applyAxisAngle(up, azimuth), uniforms.domeView.value, casters, around);
  }

  /** @param isSun Its map is wider and far deeper, to take in the shadows of the site. */
  private cast(
    map: WebGLRenderTarget,
    toLight: Vector3,
    view: Matrix4,
    casters: Scene,
    { center, radius }: Sphere,
    isSun = false,
  ) {
    const [camera, reach] = [this.camera, radius * (isSun ? 1.8 : 1.1)];
    Object.assign(camera, {
      left: -reach,
      right: reach,
      top: reach,
      bottom: -reach,
      near: isSun ? -30 * reach : 0,
      far: 2 * reach,
    });
    camera.position.copy(center).addScaledVector(toLight, reach);
    camera.lookAt(center);
    camera.updateProjectionMatrix();
    this.renderer.setRenderTarget(map);
    this.renderer.clear();
    this.renderer.render(casters, camera);
    view.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
  }
}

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
const keySide = new Vector3().crossVectors(key, up).normalize();
const keyUp = new Vector3().crossVectors(keySide, key);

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

  /** Sample 0 is the draft. */
  aim(sample: number, azimuth: number, casters: Scene, around: Sphere) {
    const [spread, turn] = [halton(sample, 2), sample * goldenAngle];
    const [sine, cosine, reach] = [Math.sin(turn), Math.cos(turn), 0.24 * Math.sqrt(spread)];
    const toKey = uniforms.key.value.copy(key).addScaledVector(keySide, cosine * reach);
    toKey.addScaledVector(keyUp, sine * reach);
    this.cast(this.maps[0], toKey.normalize().applyAxisAngle(up, azimuth), uniforms.keyView.value, casters, around);

    uniforms.isDraft.value = sample === 0;
    uniforms.sampleNumber.value = sample;
    uniforms.domeBrightness.value = 1;
    if (sample === 0) return;
    const toDome = uniforms.dome.value.setFromCylindricalCoords(Math.sqrt(1 - spread * spread), turn, spread);
    const glow = (lamp: Vector3) => (Math.max(toDome.dot(lamp) - 0.6, 0) / 0.4) ** 2;
    uniforms.domeBrightness.value = 0.55 + 0.3 * spread + 1.5 * glow(fill) + 3 * glow(rim);
    this.cast(this.maps[1], toDome.applyAxisAngle(up, azimuth), uniforms.domeView.value, casters, around);
  }

  private cast(map: WebGLRenderTarget, toLight: Vector3, view: Matrix4, casters: Scene, { center, radius }: Sphere) {
    const [camera, reach] = [this.camera, radius * 1.1];
    Object.assign(camera, { left: -reach, right: reach, top: reach, bottom: -reach, near: 0, far: 2 * reach });
    camera.position.copy(center).addScaledVector(toLight, reach);
    camera.lookAt(center);
    camera.updateProjectionMatrix();
    this.renderer.setRenderTarget(map);
    this.renderer.clear();
    this.renderer.render(casters, camera);
    view.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
  }
}

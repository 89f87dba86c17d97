import {
  CustomBlending,
  DoubleSide,
  Matrix4,
  OneFactor,
  OneMinusDstAlphaFactor,
  ShaderMaterial,
  type Texture,
  Vector3,
  Vector4,
} from "three";
import * as placing from "./placing";
import * as shading from "./shading";

/** Shared by all materials and all views. Whoever draws sets them first. */
export const uniforms = {
  now: { value: 0 },
  agentLength: { value: 1 },
  types: { value: null as Texture | null },
  picked: { value: new Vector3() },
  footing: { value: new Vector4() },
  key: { value: new Vector3() },
  keyMap: { value: null as Texture | null },
  keyView: { value: new Matrix4() },
  dome: { value: new Vector3() },
  domeMap: { value: null as Texture | null },
  domeView: { value: new Matrix4() },
  domeBrightness: { value: 1 },
  mapTexel: { value: 1 },
  sampleNumber: { value: 0 },
  isDraft: { value: true },
  flatness: { value: 0 },
  isSunlit: { value: false },
  groundTone: { value: 0 },
};

/** How a shape is drawn for the eye and, if it casts a shadow, for the lights. */
export interface Look {
  lit: ShaderMaterial;
  caster?: ShaderMaterial;
}

const solid = (vertexShader: string, more = {}): Look => ({
  lit: new ShaderMaterial({ uniforms, vertexShader, fragmentShader: shading.clay, ...more }),
  caster: new ShaderMaterial({ uniforms, vertexShader, fragmentShader: shading.depthOnly, colorWrite: false, ...more }),
});

const glass = (vertexShader: string, more = {}): Look => ({
  lit: new ShaderMaterial({
    uniforms,
    vertexShader,
    fragmentShader: shading.glass,
    side: DoubleSide,
    forceSinglePass: true,
    transparent: true,
    premultipliedAlpha: true,
    depthWrite: false,
    ...more,
  }),
});

export const looks = {
  pieces: solid(placing.pieces),
  boxes: solid(placing.boxes),
  agents: solid(placing.agents),
  people: solid(placing.people),
  site: solid(placing.site, { side: DoubleSide }),
  ghosts: glass(placing.site),
  /** Blended under what is drawn already, so that they hide none of it. */
  paleBoxes: glass(placing.boxes, { blending: CustomBlending, blendSrc: OneMinusDstAlphaFactor, blendDst: OneFactor }),
  viewCones: glass(placing.viewCones),
  ground: { lit: new ShaderMaterial({ uniforms, vertexShader: placing.ground, fragmentShader: shading.ground }) },
} satisfies Record<string, Look>;

import {
  ConstantAlphaFactor,
  CustomBlending,
  HalfFloatType,
  Mesh,
  NoBlending,
  OneMinusConstantAlphaFactor,
  type PerspectiveCamera,
  PlaneGeometry,
  ShaderMaterial,
  type Sphere,
  type Vector3,
  WebGLRenderer,
  WebGLRenderTarget,
} from "three";
import { halton, Lights } from "./Lights";
import type { Model } from "./Model";
import * as shading from "./shading";

/** The draft counts as this many samples, so that the first few real ones do not flicker. */
const draftWeight = 4;

export interface Subject {
  canvas: HTMLCanvasElement;
  camera: PerspectiveCamera;
  azimuth: number;
  model: Model;
  around: Sphere;
  sun?: Vector3 | null;
}

/** The one WebGL context. It paints for any number of plain canvases, since browsers allow only a few contexts. */
export class Painter {
  private readonly renderer = new WebGLRenderer({ alpha: true, depth: false });
  /** There is no graphics card, and every pixel costs the processor. */
  readonly isSoftware = /swiftshader|llvmpipe|software|basic render/i.test(nameOf(this.renderer));
  private readonly lights = new Lights(this.renderer, this.isSoftware ? 768 : 2048);
  private readonly frame = new WebGLRenderTarget(1, 1, { type: HalfFloatType, samples: this.isSoftware ? 0 : 4 });
  private readonly mean = new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false });
  private readonly develop = pass(shading.develop, { blending: NoBlending });
  private readonly blend = pass(shading.copy, {
    blending: CustomBlending,
    blendSrc: ConstantAlphaFactor,
    blendDst: OneMinusConstantAlphaFactor,
  });

  constructor(onRestored: () => void) {
    this.renderer.autoClear = false;
    this.renderer.domElement.addEventListener("webglcontextrestored", onRestored);
  }

  /** Adds samples `first` to `last` to the picture under way, and shows it. Sample 0 is a draft, and begins a new picture. */
  paint({ canvas, camera, azimuth, model, around, sun }: Subject, first: number, last: number) {
    const { renderer } = this;
    const { width, height } = canvas;
    if (width !== this.frame.width || height !== this.frame.height) {
      renderer.setSize(width, height, false);
      this.frame.setSize(width, height);
      this.mean.setSize(width, height);
    }

    for (let sample = first; sample <= last; sample++) {
      this.lights.aim(sample, azimuth, model.casters, around, sun);
      const [x, y] = [3, 5].map((base) => (sample > 0 ? halton(sample, base) - 0.5 : 0));
      camera.setViewOffset(width, height, x, y, width, height);
      renderer.setRenderTarget(this.frame);
      renderer.clear();
      renderer.render(model.lit, camera);
      this.blend.material.blendAlpha = sample > 0 ? 1 / (sample + draftWeight) : 1;
      this.run(this.blend, this.frame, this.mean, camera);
    }

    this.run(this.develop, this.mean, null, camera);
    const context = canvas.getContext("2d");
    context?.clearRect(0, 0, width, height);
    context?.drawImage(renderer.domElement, 0, 0);
  }

  private run(
    step: ReturnType<typeof pass>,
    source: WebGLRenderTarget,
    target: WebGLRenderTarget | null,
    camera: PerspectiveCamera,
  ) {
    step.material.uniforms.source.value = source.texture;
    this.renderer.setRenderTarget(target);
    this.renderer.render(step, camera);
  }
}

function pass(fragmentShader: string, more: object) {
  const settings = { vertexShader: shading.wholeScreen, fragmentShader, uniforms: { source: { value: null } }, depthTest: false };
  return Object.assign(new Mesh(new PlaneGeometry(), new ShaderMaterial({ ...settings, ...more })), { frustumCulled: false });
}

function nameOf(renderer: WebGLRenderer): string {
  const gl = renderer.getContext();
  return gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
}

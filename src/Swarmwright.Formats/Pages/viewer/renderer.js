import { vertexBytes } from "./model.js";
import { domeLights, placeGround, placeModel, shadeDepth, shadeGlass, shadeGround, shadeSolid } from "./shaders.js";
import { add, axesOf, direction, dot, scale } from "./vectors.js";

/** @import { Data, Model } from "./model.js" */
/** @import { Vector } from "./vectors.js" */

/**
 * @typedef {object} Camera
 * @property {number} azimuth
 * @property {number} elevation
 * @property {Vector} target
 * @property {number} distance
 * @property {number} reach How much is seen at the target, from the middle to the nearer edge of the window.
 */

const [keyTexels, domeTexels] = [2048, 512];

/** So many of the dome's shadow maps are drawn anew in a frame while it grows. */
const mapsPerFrame = 4;

const domeAxes = Array.from({ length: domeLights }, (_, i) => {
  const spread = (((i * 13) % domeLights) + 0.5) / domeLights;
  return axesOf(((i * 13) % domeLights) * 137.508, (Math.asin(spread) * 180) / Math.PI);
});

/** @type {(rows: [Vector, number][]) => number[]} A matrix as WebGL takes it. */
const matrixOf = (rows) => [0, 1, 2, 3].flatMap((column) => rows.map(([axis, shift]) => axis[column] ?? shift));

export class Renderer {
  /** The step that each of the dome's maps was drawn for. */
  domeSteps = domeAxes.map(() => -1);
  nextMap = 0;
  /** @type {number | undefined} */
  lastNow;

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {Data} data
   * @param {Model} model
   */
  constructor(gl, data, model) {
    this.gl = gl;
    this.data = data;
    this.model = model;
    this.background = [1, 3, 5].map((at) => Number.parseInt(data.background.slice(at, at + 2), 16) / 255);
    this.depth = this.link(placeModel, shadeDepth);
    this.solid = this.link(placeModel, shadeSolid);
    this.glass = this.link(placeModel, shadeGlass);
    this.ground = this.link(placeGround, shadeGround);
    this.keyMap = this.makeMaps(0, keyTexels, 1);
    this.domeMaps = this.makeMaps(1, domeTexels, domeLights);
    this.framebuffer = gl.createFramebuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Uint8Array(model.bytes.buffer, 0, Math.max(model.count, 4) * vertexBytes), gl.STATIC_DRAW);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(model.solid.concat(model.translucent)), gl.STATIC_DRAW);
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, vertexBytes, 0);
    gl.vertexAttribPointer(1, 3, gl.FLOAT, false, vertexBytes, 12);
    gl.vertexAttribPointer(2, 3, gl.BYTE, true, vertexBytes, 24);
    gl.vertexAttribPointer(3, 4, gl.UNSIGNED_BYTE, true, vertexBytes, 28);
    for (let i = 0; i < 4; i++) gl.enableVertexAttribArray(i);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  /** @type {(camera: Camera, now: number) => boolean} Tells whether all shadows are those of `now`. */
  draw(camera, now) {
    const { gl, data, model } = this;
    const [x, y, z] = data.sun ?? axesOf(camera.azimuth - 50, 54 + Math.min(camera.elevation, 0))[2];
    const key = axesOf((Math.atan2(x, z) * 180) / Math.PI, (Math.asin(y) * 180) / Math.PI);
    this.castShadow(this.keyMap, 0, keyTexels, key, now);
    const isGrowing = this.lastNow !== undefined && this.lastNow !== now;
    this.lastNow = now;
    for (let left = isGrowing ? mapsPerFrame : domeLights; left > 0 && !this.isSettled(now); left--) {
      this.castShadow(this.domeMaps, this.nextMap, domeTexels, domeAxes[this.nextMap], now);
      this.domeSteps[this.nextMap] = now;
      this.nextMap = (this.nextMap + 1) % domeLights;
    }

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clearColor(this.background[0], this.background[1], this.background[2], 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    const { view, eye } = this.project(camera);

    /** @param {WebGLProgram} program */
    const useLit = (program) => {
      const at = this.use(program, view, now);
      gl.uniform1i(at("domeMaps"), 1);
      gl.uniformMatrix3fv(at("key"), false, key.flat());
      gl.uniformMatrix3fv(at("dome"), false, domeAxes.flat(2));
      gl.uniform4fv(at("eye"), eye);
      gl.uniform3fv(at("fill"), axesOf(camera.azimuth + 55, 15)[2]);
      gl.uniform3fv(at("rim"), axesOf(camera.azimuth + 145, 30)[2]);
      gl.uniform3fv(at("background"), this.background);
      gl.uniform1f(at("softness"), data.sun ? 0.1 : 1);
      gl.uniform1f(at("flatness"), data.legend && now >= data.lastStep ? 0.55 : 0);
    };

    // With the depths known first, each pixel is lit only once.
    this.use(this.depth, view, now);
    gl.colorMask(false, false, false, false);
    gl.drawElements(gl.TRIANGLES, model.solid.length, gl.UNSIGNED_INT, 0);
    gl.colorMask(true, true, true, true);
    gl.depthMask(false);
    if (data.ground !== null && eye[1] > data.ground * eye[3]) {
      useLit(this.ground);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    }
    useLit(this.solid);
    gl.drawElements(gl.TRIANGLES, model.solid.length, gl.UNSIGNED_INT, 0);
    useLit(this.glass);
    gl.enable(gl.BLEND);
    gl.drawElements(gl.TRIANGLES, model.translucent.length, gl.UNSIGNED_INT, 4 * model.solid.length);
    gl.disable(gl.BLEND);
    gl.depthMask(true);
    return this.isSettled(now);
  }

  /** @param {number} now */
  isSettled(now) {
    return this.domeSteps.every((step) => step === now);
  }

  /** @param {Camera} camera */
  project({ azimuth, elevation, target, distance, reach }) {
    const [right, up, back] = axesOf(azimuth, elevation);
    const [width, height] = [this.gl.drawingBufferWidth, this.gl.drawingBufferHeight];
    const [eye, zoom] = [add(target, back, distance), Math.min(width, height) / reach];
    const [near, far] = [Math.max(Math.hypot(...eye) - 4.3, distance / 100), Math.hypot(...eye) + 4.3];

    /** @type {(axis: Vector, times: number, shift?: number) => [Vector, number]} */
    const row = (axis, times, shift = 0) => [scale(axis, times), shift - dot(axis, eye) * times];
    const depth = this.data.orthographic
      ? [row(back, -0.1, -0.1 * distance), row(back, 0, 1)]
      : [row(back, (far + near) / (near - far) / distance, (2 * far * near) / (near - far) / distance), row(back, -1 / distance)];
    const view = matrixOf([row(right, zoom / width), row(up, zoom / height), ...depth]);
    return { view, eye: this.data.orthographic ? [...direction(back), 0] : [...eye, 1] };
  }

  /** @type {(maps: WebGLTexture, layer: number, texels: number, axes: Vector[], now: number) => void} */
  castShadow(maps, layer, texels, [right, up, back], now) {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, maps, 0, layer);
    gl.viewport(0, 0, texels, texels);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    const axes = [right, up, scale(back, -1), scale(back, 0)];
    this.use(this.depth, matrixOf(axes.map((axis, i) => [axis, i === 3 ? 1 : 0])), now);
    gl.drawElements(gl.TRIANGLES, this.model.solid.length, gl.UNSIGNED_INT, 0);
  }

  /** @type {(program: WebGLProgram, view: number[], now: number) => (name: string) => WebGLUniformLocation | null} */
  use(program, view, now) {
    const { gl } = this;
    const at = (/** @type {string} */ name) => gl.getUniformLocation(program, name);
    gl.useProgram(program);
    gl.uniformMatrix4fv(at("view"), false, view);
    gl.uniform1f(at("now"), now);
    gl.uniform1f(at("groundHeight"), this.data.ground ?? -2);
    return at;
  }

  /** @type {(slot: number, texels: number, layers: number) => WebGLTexture} */
  makeMaps(slot, texels, layers) {
    const { gl } = this;
    const maps = gl.createTexture();
    gl.activeTexture(gl.TEXTURE0 + slot);
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, maps);
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.DEPTH_COMPONENT16, texels, texels, layers);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    return maps;
  }

  /** @type {(vertexShader: string, fragmentShader: string) => WebGLProgram} */
  link(vertexShader, fragmentShader) {
    const { gl } = this;
    const program = gl.createProgram();
    const logs = [vertexShader, fragmentShader].map((source, i) => {
      const shader = /** @type {WebGLShader} */ (gl.createShader(i === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER));
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return gl.getShaderInfoLog(shader);
    });
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(logs.join("") + gl.getProgramInfoLog(program));
    return program;
  }
}

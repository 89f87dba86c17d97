import { Model } from "./model.js";
import { Renderer } from "./renderer.js";
import { add, axesOf, direction, dot, scale } from "./vectors.js";

/** @import { Data } from "./model.js" */
/** @import { Camera } from "./renderer.js" */

const secondsOfGrowth = 8;

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag) => HTMLElementTagNameMap[Tag]} */
const find = (tag) => document.getElementsByTagName(tag)[0];

/** @type {(data: Data, model: Model) => Camera} The picture's view, with all of the model inside the window. */
function firstView({ azimuth, elevation, zoom, eye, target, orthographic }, { outline }) {
  const shorter = Math.min(innerWidth, innerHeight);
  if (eye) {
    const way = add(eye, target ?? [0, 0, 0], -1);
    const [[x, y, z], distance] = [direction(way), Math.hypot(...way)];
    const reach = (0.75 * distance * shorter) / Math.max(innerWidth, innerHeight) / zoom;
    const [turn, rise] = [(Math.atan2(x, z) * 180) / Math.PI, (Math.asin(y) * 180) / Math.PI];
    return { azimuth: turn, elevation: rise, target: target ?? [0, 0, 0], distance, reach };
  }

  const [[right, up, back], distance] = [axesOf(azimuth, elevation), 4];
  let reach = outline.length > 1 ? 0.01 : 1;
  for (const point of outline) {
    const across = Math.max(Math.abs(dot(point, right)) / innerWidth, Math.abs(dot(point, up)) / innerHeight);
    reach = Math.max(reach, (across * shorter) / (orthographic ? 1 : 1 - dot(point, back) / distance));
  }
  return { azimuth, elevation, target: scale(up, -0.05 * reach), distance, reach: (1.18 * reach) / zoom };
}

/**
 * One pointer turns the view. Two, or one with Shift or the right button, slide it. A pinch or the wheel comes closer.
 * @type {(canvas: HTMLCanvasElement, camera: Camera, reset: () => void, redraw: () => void) => void}
 */
function orbit(canvas, camera, reset, redraw) {
  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();

  /** @type {(across: number, down: number) => void} In degrees. */
  const turn = (across, down) => {
    camera.azimuth -= across;
    camera.elevation = Math.min(Math.max(camera.elevation + down, -90), 90);
    redraw();
  };

  /** @param {number} factor */
  const approach = (factor) => {
    const distance = Math.min(Math.max(camera.distance / factor, 0.005), 40);
    camera.reach *= distance / camera.distance;
    camera.distance = distance;
    redraw();
  };

  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => pointers.delete(event.pointerId);
  canvas.onpointermove = (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    const [across, down] = [event.x - before.x, event.y - before.y];
    if (!other && !event.shiftKey && !(event.buttons & 6)) return turn(0.35 * across, 0.35 * down);

    const [right, up] = axesOf(camera.azimuth, camera.elevation);
    const pixel = (2 * camera.reach) / Math.min(innerWidth, innerHeight) / pointers.size;
    camera.target = add(add(camera.target, right, -across * pixel), up, down * pixel);
    const gap = (/** @type {PointerEvent} */ pointer) => 1 + (other ? Math.hypot(pointer.x - other.x, pointer.y - other.y) : 0);
    approach(gap(event) / gap(before));
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    approach(Math.exp(-event.deltaY * (event.deltaMode ? 0.04 : event.ctrlKey ? 0.01 : 0.0015)));
  };
  canvas.onkeydown = ({ key }) => {
    const along = (/** @type {string} */ less, /** @type {string} */ more) => Number(key === more) - Number(key === less);
    turn(10 * along("ArrowLeft", "ArrowRight"), 10 * along("ArrowUp", "ArrowDown"));
    approach(1.2 ** along("-", "+"));
  };
  canvas.oncontextmenu = (event) => event.preventDefault();
  canvas.ondblclick = reset;
}

/** @param {NonNullable<Data["legend"]>} legend */
function showLegend({ title, keys }) {
  find("ul").hidden = false;
  for (const [color, label] of [["", title], ...keys]) {
    const row = find("ul").appendChild(document.createElement("li"));
    row.textContent = label;
    row.style.borderColor = color;
  }
}

async function start() {
  /** @type {Data} */
  const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
  const [canvas, button, slider] = [find("canvas"), find("button"), find("input")];
  document.body.style.background = data.background;
  const gl = canvas.getContext("webgl2", { alpha: false });
  if (!gl) throw new Error("WebGL 2 is switched off or missing.");
  const model = await Model.read(data);
  const camera = firstView(data, model);
  let renderer = new Renderer(gl, data, model);
  let [now, isDue] = [data.lastStep, false];

  /** @type {number | undefined} While it plays, the time at which it was at step 0. */
  let began;

  function draw() {
    isDue = false;
    if (began !== undefined)
      now = Math.min(((performance.now() - began) / 1000 / secondsOfGrowth) * data.lastStep, data.lastStep);
    if (now === data.lastStep) began = undefined;
    const density = Math.min(devicePixelRatio, 2);
    const [width, height] = [Math.round(canvas.clientWidth * density), Math.round(canvas.clientHeight * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    slider.valueAsNumber = now;
    button.textContent = began === undefined ? "Play" : "Pause";
    find("output").value = data.endsAsBuilt && now === data.lastStep ? "As built" : `Step ${Math.floor(now)}`;
    if (renderer.draw(camera, now) && began === undefined) canvas.ariaBusy = "false";
    else redraw();
  }

  function redraw() {
    if (!isDue) requestAnimationFrame(draw);
    isDue = true;
    canvas.ariaBusy = "true";
  }

  slider.max = `${data.lastStep}`;
  slider.oninput = () => {
    [now, began] = [slider.valueAsNumber, undefined];
    redraw();
  };
  button.onclick = () => {
    const played = now < data.lastStep ? (now / data.lastStep) * secondsOfGrowth * 1000 : 0;
    began = began === undefined ? performance.now() - played : undefined;
    redraw();
  };
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    renderer = new Renderer(gl, data, model);
    redraw();
  });
  addEventListener("resize", redraw);
  const reset = () => {
    Object.assign(camera, firstView(data, model));
    redraw();
  };
  orbit(canvas, camera, reset, redraw);
  if (data.legend) showLegend(data.legend);
  find("form").hidden = data.lastStep === 0;
  redraw();
}

find("p").textContent = "Opening…";
start().then(
  () => find("p").replaceChildren(),
  (error) => find("p").replaceChildren(`This browser cannot show the structure. ${error.message}`),
);

/** @typedef {[number, number, number]} Vector */

/** @type {(a: Vector, b: Vector, times?: number) => Vector} */
export const add = (a, b, times = 1) => [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times];

/** @type {(a: Vector, times: number) => Vector} */
export const scale = (a, times) => [a[0] * times, a[1] * times, a[2] * times];

/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @type {(a: Vector, fallback?: Vector) => Vector} */
export const direction = (a, fallback = [0, 1, 0]) => (dot(a, a) > 1e-18 ? scale(a, 1 / Math.sqrt(dot(a, a))) : fallback);

/** @type {(a: Vector) => Vector} */
export const perpendicular = (a) => direction(cross(a, Math.abs(a[2]) < 0.8 ? [0, 0, 1] : [1, 0, 0]));

/**
 * Right, up and back, for a view from these angles in degrees.
 * @type {(azimuth: number, elevation: number) => [Vector, Vector, Vector]}
 */
export function axesOf(azimuth, elevation) {
  const [turn, rise] = [(azimuth * Math.PI) / 180, (elevation * Math.PI) / 180];
  /** @type {[Vector, Vector]} */
  const [right, back] = [
    [Math.cos(turn), 0, -Math.sin(turn)],
    [Math.sin(turn) * Math.cos(rise), Math.sin(rise), Math.cos(turn) * Math.cos(rise)],
  ];
  return [right, cross(back, right), back];
}

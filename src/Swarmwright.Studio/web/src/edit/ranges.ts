import type { Schema } from "../yaml/schema";

/** The engine allows almost any number. These are the stretches where sliders are of use, by group. */
export const groups: Record<string, Record<string, [min: number, max: number] | null>> = {
  Urges: { alignment: [-2, 2], cohesion: [-2, 2], separation: [0, 5], crowding: [0, 5], centering: [-1, 1], random: [0, 0.5] },
  Trace: { radius: [0, 5], color: null, late_color: null, edges: [3, 16], trace_every: [0, 50], pulse: [0, 1] },
  Life: { rewrite_every: [0, 400], energy: [0, 200], energy_loss: [0, 0.5] },
  "Sight and flight": { sight: [0, 20], view_angle: [0, 3.15], max_speed: [0, 10], max_acceleration: [0, 60], steering: null },
};

export const printRanges: Record<string, [min: number, max: number] | null> = {
  size: [10, 300],
  min_thickness: [0, 5],
  plate: [0, 10],
  loose_parts: null,
};

const others: Record<string, [number, number]> = { steps: [0, 3000], orbit_period: [-100, 100], pulse_every: [1, 200] };

/** A range that holds the value and that the engine accepts, with a round step. */
export function rangeOf(key: string, schema: Schema, value: number) {
  let [min, max] = Object.assign({}, others, printRanges, ...Object.values(groups))[key] ?? [-10, 10];
  while (value > max && Number.isFinite(value)) max *= 2;
  if (value < min) min = Math.min(-max, Math.floor(value));
  const step = schema.type === "integer" ? 1 : Number(`1e${Math.floor(Math.log10((max - min) / 250))}`);
  const lowest = schema.exclusiveMinimum === undefined ? (schema.minimum ?? min) : schema.exclusiveMinimum + step;
  return { min: Math.max(min, lowest), max: Math.min(max, schema.maximum ?? max), step };
}

import type { Schema } from "../yaml/schema";

/** A range that holds the value and that the engine accepts, with a round step. */
export function rangeOf(schema: Schema, value: number, usual?: { min: number; max: number }) {
  let { min, max } = usual && usual.max > usual.min ? usual : { min: -10, max: 10 };
  while (value > max && Number.isFinite(value)) max *= 2;
  if (value < min) min = Math.min(-max, Math.floor(value));
  const step = schema.type === "integer" ? 1 : Number(`1e${Math.floor(Math.log10((max - min) / 250))}`);
  const lowest = schema.exclusiveMinimum === undefined ? (schema.minimum ?? min) : schema.exclusiveMinimum + step;
  return { min: Math.max(min, lowest), max: Math.min(max, schema.maximum ?? max), step };
}

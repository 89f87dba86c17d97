/** For each unit that a field may have, the others that can be typed into it, and how much of it they are. */
const factors: Record<string, Record<string, number>> = {
  mm: { cm: 10, m: 1000, in: 25.4, '"': 25.4, ft: 304.8 },
  radians: { rad: 1, "°": Math.PI / 180, deg: Math.PI / 180, degrees: Math.PI / 180 },
  s: { sec: 1, seconds: 1, ms: 0.001, min: 60 },
};

/**
 * Reads a number as people write it, and gives it as YAML does. Digits stay as typed, since a seed has more than a double.
 * The studio shows 10,000 for ten thousand, so one comma before three digits groups them. Any other comma is a decimal one.
 * @throws An Error that says what is wrong with the text.
 */
export function readNumber(text: string, unit?: string): string {
  const [, sign, digits, power = "", suffix] = /^([-−+]?)\s*([\d.,'’_\s]*\d\.?)(e[-+]?\d+)?\s*(\D*)$/i.exec(text.trim()) ?? [];
  const plain = digits && withoutGroups(digits);
  const number = `${sign === "" || sign === "+" ? "" : "-"}${plain}${power}`;
  if (!plain || !Number.isFinite(Number(number))) throw new Error(`“${text.trim()}” is not a number`);

  const typed = suffix.toLowerCase();
  if (typed === "" || typed === unit || `${typed}s` === unit) return number;
  const others = factors[unit ?? ""] ?? {};
  if (Object.hasOwn(others, typed)) return `${Number((Number(number) * others[typed]).toPrecision(6))}`;
  throw new Error(
    unit ? `it is in ${unit}, and “${suffix}” cannot be converted to that` : `it takes a number without “${suffix}”`,
  );
}

function withoutGroups(digits: string): string | undefined {
  if (/^\d*\.?\d*$/.test(digits)) return digits;
  const [, whole, , fraction] = /^([1-9]\d{0,2}([.,'’_\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits) ?? [];
  if (whole) return whole.replace(/\D/g, "") + (fraction ? `.${fraction}` : "");
  return /^\d*,\d+$/.test(digits) ? digits.replace(",", ".") : undefined;
}

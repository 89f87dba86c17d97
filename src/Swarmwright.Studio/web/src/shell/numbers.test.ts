import { expect, test } from "vitest";
import { readNumber } from "./numbers";

test.each([
  ["10,000", "10000"],
  ["10 000", "10000"],
  ["1'250'000", "1250000"],
  ["1.000.000", "1000000"],
  ["1,250.5", "1250.5"],
  ["1.250,5", "1250.5"],
  ["1.250", "1.250"],
  ["0,125", "0.125"],
  ["1,5", "1.5"],
  [" −2e-3 ", "-2e-3"],
  ["9007199254740993", "9007199254740993"],
])("%s is %s", (text, number) => expect(readNumber(text)).toBe(number));

test.each([
  ["120 mm", "mm", "120"],
  ["1,5cm", "mm", "15"],
  ["4 in", "mm", "101.6"],
  ["90°", "radians", "1.5708"],
  ["1 step", "steps", "1"],
])("%s in %s is %s", (text, unit, number) => expect(readNumber(text, unit)).toBe(number));

test.each(["", "ten", "1,2,3", "1.2.3", "1 2", "0x10", "1e999", "3 kg", "5 constructor"])("“%s” is refused", (text) => {
  expect(() => readNumber(text)).toThrow();
  expect(() => readNumber(text, "mm")).toThrow();
});

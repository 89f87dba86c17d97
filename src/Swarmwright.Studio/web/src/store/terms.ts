import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { connection } from "../growth/socket";
import { post } from "../server/api";
import type { Server } from "../server/routes";

export type Measured = Server["MeasuredScene"];

/** A slider that is still moving is not worth measuring. */
const pause = 250;

/** So many significant digits, but all of the whole part. */
export const amount = (value: number, digits = 3) =>
  value.toLocaleString(
    "en-US",
    Math.abs(value) >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
  );

export const withUnit = (value: number, unit?: string | null) => (unit ? `${amount(value)} ${unit}` : amount(value));

/**
 * Has the server measure a scene whenever `key` changes. A null key calls off what is under way. The last answer stays until
 * there is another, and `before` is the one that it replaced.
 */
export function useTerms(key: string | null, request: Server["TermsRequest"]) {
  const state = useSignal<{ key?: string; now?: Measured; before?: Measured; failure?: string }>({});
  useEffect(() => {
    if (key === null || key === state.peek().key || connection.peek() !== "open") return;
    const outdated = new AbortController();
    const timer = setTimeout(async () => {
      try {
        state.value = { key, now: await post("terms", request, outdated.signal), before: state.peek().now };
      } catch (error) {
        if (!outdated.signal.aborted) state.value = { failure: (error as Error).message };
      }
    }, pause);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [key, connection.value]);
  return { ...state.value, isCurrent: state.value.key === key };
}

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { post } from "../server/api";
import { capitalized } from "../shell/wording";
import { foundersOf } from "./Founders";
import type { Plan } from "./Plan";

/** The server tries hundreds of mutations for an answer, so it is not asked during a drag. */
const pause = 400;

/** Says which keys of what the run starts from will be replaced, and which will never mutate. */
export function FounderNotes({ plan, origin }: { plan: Plan; origin: string }) {
  const found = useSignal({ origin: "", notes: [] as string[] });
  const text = plan.fault.value ? "" : plan.checked.value;
  useEffect(() => {
    if (!origin || !text) return;
    const outdated = new AbortController();
    async function ask() {
      found.value = {
        origin,
        notes: await post("experiments/founders", { text, from: await foundersOf(origin) }, outdated.signal),
      };
    }

    // Start meets the same failure, and tells of it.
    const timer = setTimeout(() => ask().catch(() => {}), pause);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [origin, text]);

  if (found.value.origin !== origin || !text || found.value.notes.length === 0) return null;
  return (
    <div class="founder-notes">
      <b>In what you start from</b>
      {found.value.notes.map((note) => (
        <p key={note}>{capitalized(note).replace(/\.?$/, ".")}</p>
      ))}
    </div>
  );
}

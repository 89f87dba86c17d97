import "./free.css";
import { SaveState } from "../saving/SaveState";
import { Icon } from "../shell/Icon";
import { RangeFields } from "../shell/RangeFields";
import { go } from "../shell/route";
import { count } from "../shell/wording";
import type { FreeKeys } from "./FreeKeys";
import type { OpenDesign } from "./OpenDesign";

interface Props {
  free: FreeKeys;
  path: string;
  label: string;
}

/** Frees a key for Evolve, or fixes it again. `how` is its entry of `vary`. */
export function FreeButton({ free, path, label, how }: Props & { how: string }) {
  const isFree = path in free.vary.value;
  return (
    <button
      type="button"
      class="button square quiet free"
      aria-label={`Let ${label} vary`}
      title={isFree ? "Evolve may change this. Click to fix it again." : "Let Evolve change this"}
      aria-pressed={isFree}
      onClick={() => free.set(path, isFree ? null : how)}
    >
      <Icon name="vary" />
    </button>
  );
}

/** Under a slider that is free: between what it varies. */
export function FreeRange({ free, path, label }: Props) {
  const how = free.vary.value[path];
  if (!Array.isArray(how)) return null;
  return (
    <div class="free-range row soft">
      Free from <RangeFields label={label} ends={how} onEnter={(range) => free.set(path, range)} />
    </div>
  );
}

export function evolve(work: OpenDesign) {
  work.makeOwn();
  go("evolve", "new", "design", work.item.peek()?.key.id ?? "");
}

/** Counts the free keys, of which most are out of sight. */
export function FreeSummary({ work }: { work: OpenDesign }) {
  const [paths, plan] = [Object.keys(work.free.vary.value), work.free.plan.value];
  if (!plan || paths.length === 0) return null;
  return (
    <div class="free-summary row">
      <b title={paths.join("\n")}>{count(paths.length, "free key")}</b>
      <SaveState item={plan} />
      <button type="button" class="button push" onClick={() => evolve(work)}>
        <Icon name="vary" /> Evolve {paths.length === 1 ? "it" : "them"}…
      </button>
    </div>
  );
}

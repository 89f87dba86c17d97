import { IconButton } from "../../shell/controls";
import { RangeFields } from "../../shell/RangeFields";
import { count } from "../../shell/wording";
import type { Facts, Plan } from "../Plan";

const ways = { "": "stay as written", numbers: "vary in their numbers", free: "may be added, dropped and changed" };

/** The lists of rules of the plan's scene, by path, with their titles. */
function ruleListsOf(plan: Plan): [path: string, title: string][] {
  const has = (...path: string[]) => plan.get("scene", ...path) !== undefined;
  if (has("cubes")) return [["cubes.rules", "The builders’ rules"]];
  const types = Object.keys(plan.get("scene", "agents") ?? {}).filter(
    (name) => has("agents", name, "rules") || has("defaults", "rules"),
  );
  const own = types.map((name): [string, string] => [`agents.${name}.rules`, `The rules of ${name}`]);
  if (has("garden")) return own;
  return [has("graph") ? ["graph.genotypes", "The genotypes’ rules"] : ["grammar", "The grammar’s rules"], ...own];
}

/** The experiment's `vary`: the keys that were marked in Edit, and what may happen to the rules. */
export function Varied({ plan, facts }: { plan: Plan; facts: Facts }) {
  const vary = (plan.get("vary") || {}) as Record<string, unknown>;
  const lists = ruleListsOf(plan);
  const keys = Object.entries(vary).filter(([path]) => !lists.some(([list]) => list === path));
  return (
    <>
      {Object.keys(vary).length === 0 && (
        <p class="soft" title={facts.genes.join("\n")}>
          Nothing is marked as free, so the flight values that the scene sets and the numbers in its rules vary, each from half to
          twice what is written{facts.genes.length > 0 && `: ${count(facts.genes.length, "number")} in all`}. Once you mark a
          slider in Edit or choose rules here, only that varies.
        </p>
      )}
      <ul class="varied">
        {keys.map(([path, how]) => (
          <li key={path} class="row">
            <b>{path}</b>
            {Array.isArray(how) ? (
              <RangeFields label={path} ends={how} onEnter={(range) => plan.set(["vary", path], range)} />
            ) : (
              <span class="soft">
                {typeof how === "string"
                  ? how
                  : `one of ${Object.values(how ?? {})
                      .flat()
                      .join(", ")}`}
              </span>
            )}
            <IconButton icon="close" label={`Fix ${path}`} onClick={() => plan.set(["vary", path], null)} />
          </li>
        ))}
        {lists.map(([path, title]) => (
          <li key={path} class="row">
            <b>{title}</b>
            <select
              class="field"
              aria-label={title}
              value={`${vary[path] ?? ""}`.toLowerCase()}
              onChange={(event) => plan.set(["vary", path], event.currentTarget.value || null)}
            >
              {Object.entries(ways).map(([how, words]) => (
                <option key={how} value={how}>
                  {words}
                </option>
              ))}
            </select>
          </li>
        ))}
      </ul>
    </>
  );
}

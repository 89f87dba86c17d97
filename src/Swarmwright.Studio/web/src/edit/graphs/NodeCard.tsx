import { count, figure } from "../../shell/wording";
import type { Frame, Graph } from "./frame";
import type { GraphFrames } from "./GraphFrames";
import { pickedRow } from "./views";

const maxListed = 24;

/** The picked node: its values, its edges, and which of its rules match. */
export function NodeCard({ watch, frame }: { watch: GraphFrames; frame: Frame }) {
  const [id, row] = [watch.picked.value, pickedRow(watch, frame)];
  return (
    <section class="node-card" aria-label="Picked node">
      <header class="row">
        <h2>Node</h2>
        <input
          type="number"
          min={0}
          aria-label="Number of the picked node"
          placeholder="No."
          value={id ?? ""}
          onInput={({ currentTarget: { value, valueAsNumber } }) => {
            watch.picked.value = value === "" ? null : valueAsNumber;
          }}
        />
        {row >= 0 && <span class="swatch" style={{ background: frame.types[frame.nodes[row].type].color }} />}
        {row >= 0 && <b>{frame.types[frame.nodes[row].type].name}</b>}
      </header>
      {row >= 0 ? (
        <Details {...{ watch, frame, row }} />
      ) : (
        <p class="empty">
          {id === null
            ? "Click a node in any view to mark it in all, and to see its edges and rules."
            : "It does not exist at this step."}
        </p>
      )}
    </section>
  );
}

function Details({ watch, frame, row }: { watch: GraphFrames; frame: Frame; row: number }) {
  const [node, [predicates, performances]] = [frame.nodes[row], frame.graphs];
  const type = frame.types[node.type];
  const edges = Map.groupBy(performances?.edges.filter(([source]) => source === row) ?? [], (edge) => edge[3]);
  if (node.isNew) return <p class="details soft">The next step makes it. Its maker is No. {figure(node.parent)}.</p>;
  return (
    <div class="details">
      {type.data.length > 0 && (
        <p class="figures">
          {type.data.map((name) => `${name} = ${figure(node.values[frame.valueNames.indexOf(name)])}`).join(", ")}
        </p>
      )}
      <Edges {...{ watch, frame, row }} graph={predicates} />
      {performances && (
        <h3>{type.rules.length > 0 ? `${edges.size} of ${count(type.rules.length, "rule")} matched` : "It has no rules"}</h3>
      )}
      {type.rules.map((rule, index) => (
        <p key={index} class={edges.has(index) ? "matched" : "unmatched"}>
          <code>{rule}</code>
          <span class="figures">{edges.has(index) ? count(edges.get(index)?.length ?? 0, "edge") : "no match"}</span>
        </p>
      ))}
    </div>
  );
}

/** Each predicate that holds, with the nodes that it leads to as buttons. */
function Edges({ watch, frame, row, graph }: { watch: GraphFrames; frame: Frame; row: number; graph: Graph }) {
  const own = Map.groupBy(
    graph.edges.filter(([source]) => source === row),
    (edge) => edge[2],
  );
  if (own.size === 0) return <p class="soft">No predicate holds.</p>;
  return (
    <>
      {[...own].map(([relation, edges]) => (
        <p key={relation} class="targets">
          <code>{graph.relations[relation]}</code>
          {edges
            .filter(([, target]) => target !== row)
            .slice(0, maxListed)
            .map(([, target]) => (
              <button
                key={target}
                type="button"
                class="target figures"
                onClick={() => {
                  watch.picked.value = frame.nodes[target].id;
                }}
              >
                {frame.nodes[target].id}
              </button>
            ))}
          {edges.length > maxListed && <span class="soft">and {figure(edges.length - maxListed)} more</span>}
        </p>
      ))}
    </>
  );
}

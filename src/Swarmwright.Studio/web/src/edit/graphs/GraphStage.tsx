import "./graphs.css";
import { useEffect, useMemo } from "preact/hooks";
import { Toggle } from "../../shell/controls";
import { capitalized, count, figure } from "../../shell/wording";
import type { OpenDesign } from "../OpenDesign";
import { relationColors } from "./drawing";
import type { Graph } from "./frame";
import { GraphCanvas } from "./GraphCanvas";
import { GraphFrames } from "./GraphFrames";
import { NodeCard } from "./NodeCard";
import { graphView, spaceView } from "./views";

/** Stands in for the 3D view: both graphs, the space and the picked node, at the timeline's step. */
export function GraphStage({ work }: { work: OpenDesign }) {
  const watch = useMemo(() => new GraphFrames(work), []);
  useEffect(() => () => watch.dispose(), []);
  const frame = watch.frame.value;
  if (!frame) {
    const waiting = work.grower.fault.value ? "The scene has a mistake, so it has no graphs yet." : "Finding the edges…";
    return <p class="empty">{capitalized(watch.fault.value) || waiting}</p>;
  }

  return (
    <div class="graphs" data-step={frame.step}>
      {frame.graphs.map((graph, index) => (
        <section key={graph.title} aria-label={graph.title}>
          <header class="row">
            <h2>{graph.title}</h2>
            <span class="soft figures">{count(watch.shownEdges.value[index].length, "edge")}</span>
            <span class="push" />
            <Toggle on={watch.isSpatial}>3D layout</Toggle>
          </header>
          <GraphCanvas
            {...{ watch, label: graph.title, turns: watch.isSpatial.value }}
            view={(shown, width, height) => graphView(watch, shown, Math.min(index, shown.graphs.length - 1), width, height)}
          />
          <Filter {...{ watch, graph }} />
        </section>
      ))}
      <section aria-label="Space">
        <header class="row">
          <h2>Space</h2>
          <span class="soft figures">{count(frame.nodes.filter((node) => !node.isNew).length, "node")}</span>
        </header>
        <GraphCanvas watch={watch} label="Space" turns view={(shown, width, height) => spaceView(watch, shown, width, height)} />
      </section>
      <NodeCard {...{ watch, frame }} />
    </div>
  );
}

function Filter({ watch, graph }: { watch: GraphFrames; graph: Graph }) {
  const counts = graph.relations.map(() => 0);
  for (const [, , relation] of graph.edges) counts[relation]++;
  return (
    <footer>
      {graph.relations.map((name, relation) => (
        <button
          key={name}
          type="button"
          title="Show or hide this relation"
          aria-pressed={watch.shows(graph, relation)}
          onClick={() => watch.flip(graph, relation)}
        >
          <span class="swatch" style={{ color: `var(--relation-${relation % relationColors})` }} />
          {name} <span class="soft figures">{figure(counts[relation])}</span>
        </button>
      ))}
    </footer>
  );
}

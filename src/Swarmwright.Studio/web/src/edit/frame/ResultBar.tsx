import "./frame.css";
import type { Server } from "../../server/routes";
import { Toggle } from "../../shell/controls";
import { capitalized } from "../../shell/wording";
import type { ResultView } from "./ResultView";

/** Under the view: what to paint by, the legend and the main figures. It keeps its height, so that the view does not jump. */
export function ResultBar({ results }: { results: ResultView }) {
  const { analyzer, terms, color } = results;
  const header = analyzer.result.value?.header;
  const legend = results.shown.value?.header.legend;
  const isFrame = results.hasFrame.value && !results.isMap.value;
  return (
    <section class="result-bar" aria-label="Results" aria-busy={analyzer.isBusy.value} data-hash={header?.hash}>
      <div class="row choices">
        <fieldset class="row" aria-label="Color by">
          {["none", ...terms.value].map((term) => (
            <button
              key={term}
              type="button"
              class="button quiet"
              aria-pressed={term === color.value}
              onClick={() => results.paintBy(term)}
            >
              {term === "none" ? "Own colors" : capitalized(term.replaceAll("_", " "))}
            </button>
          ))}
        </fieldset>
        <span class="push" />
        {isFrame && <Toggle on={results.deflected}>Deflected</Toggle>}
        {isFrame && <Toggle on={results.marks}>Supports and loads</Toggle>}
      </div>
      <div class="readings">
        {header && (
          <dl class="figures">
            {header.figures.map(({ name, text, isOverLimit }) => (
              <div key={name} class={isOverLimit ? "over" : ""}>
                <dt>{name}</dt>
                <dd>{text}</dd>
              </div>
            ))}
          </dl>
        )}
        {!header && <p class="soft">{analyzer.failure.value ?? "The design is analyzed when it has grown…"}</p>}
        {header?.legend.failure && <p class="over">{header.legend.failure}</p>}
        {legend && legend.bands.length > 0 && <Scale legend={legend} />}
      </div>
      {header && !legend && (isFrame || results.isMap.value) && (
        <p class="keys soft">
          The view shows the pieces as they grew.
          <button type="button" onClick={() => results.reveal()}>
            Show the {isFrame ? "frame" : "map"}
          </button>
        </p>
      )}
      {legend && (
        <p class="keys">
          {legend.keys.map(({ shape, color, label }) => (
            <span key={label}>
              <i class={shape} style={shape === "bar" ? { background: color } : undefined} /> {label}
            </span>
          ))}
          {legend.remarks.map((remark) => (
            <span key={remark} class="soft">
              {remark}
            </span>
          ))}
        </p>
      )}
    </section>
  );
}

function Scale({ legend: { title, bands, ticks } }: { legend: Server["LegendSummary"] }) {
  return (
    <figure class="scale">
      <figcaption>{title}</figcaption>
      <div class="bands">
        {bands.map((band) => (
          <span key={band} style={{ background: band }} />
        ))}
      </div>
      <div class="ticks figures">
        {ticks.map((tick) => (
          <span key={tick}>{tick}</span>
        ))}
      </div>
    </figure>
  );
}

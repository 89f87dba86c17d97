import { capitalized } from "../shell/wording";
import { FaultButton } from "../yaml/YamlEditor";
import type { OpenDesign } from "./OpenDesign";

/** The mistake that keeps the scene from growing or, if there is none, what is probably not meant. */
export function Problems({ work }: { work: OpenDesign }) {
  const [fault, growth] = [work.grower.fault.value, work.growth.value];
  const warnings = [...(growth?.scene.warnings ?? []), ...(work.results.analyzer.result.value?.header.problems ?? [])];
  function showEditor() {
    work.panel.value = "Text";
  }

  return (
    <div class="problems" role="status">
      {fault ? (
        <FaultButton yaml={work.yaml} fault={fault} showEditor={showEditor}>
          {growth && <span>The view shows the last scene that worked.</span>}
        </FaultButton>
      ) : (
        warnings.map((warning) => <p key={warning}>{capitalized(warning)}</p>)
      )}
    </div>
  );
}

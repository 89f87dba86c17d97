import { capitalized } from "../shell/wording";
import type { Workpiece } from "./Workpiece";

/** The mistake that keeps the scene from growing or, if there is none, what is probably not meant. */
export function Problems({ work }: { work: Workpiece }) {
  const [fault, growth] = [work.grower.fault.value, work.growth.value];
  function reveal() {
    work.panel.value = "Text";
    setTimeout(() => fault && work.yaml.reveal(fault));
  }

  return (
    <div class="problems" role="status">
      {fault ? (
        <button type="button" class="fault" onClick={reveal}>
          {fault.line > 0 && <b>Line {fault.line}: </b>}
          {fault.message}
          {growth && <span>The view shows the last scene that worked.</span>}
        </button>
      ) : (
        growth?.scene.warnings.map((warning) => <p key={warning}>{capitalized(warning)}</p>)
      )}
    </div>
  );
}

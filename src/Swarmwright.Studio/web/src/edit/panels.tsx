import type { FunctionComponent } from "preact";
import { CurvePanel } from "../curve/CurvePanel";
import { YamlEditor } from "../yaml/YamlEditor";
import { RulesPanel } from "./RulesPanel";
import { SlidersPanel } from "./SlidersPanel";
import type { Workpiece } from "./Workpiece";

/** The tabs beside the 3D view. */
export const panels: { title: string; Content: FunctionComponent<{ work: Workpiece }> }[] = [
  { title: "Sliders", Content: SlidersPanel },
  { title: "Text", Content: ({ work }) => <YamlEditor yaml={work.yaml} /> },
  { title: "Rules", Content: RulesPanel },
  { title: "Curve", Content: CurvePanel },
];

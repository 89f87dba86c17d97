import type { FunctionComponent } from "preact";
import { YamlEditor } from "../yaml/YamlEditor";
import { CurvePanel } from "./CurvePanel";
import { FramePanel } from "./frame/FramePanel";
import type { OpenDesign } from "./OpenDesign";
import { RulesPanel } from "./RulesPanel";
import { SlidersPanel } from "./SlidersPanel";
import { PeoplePanel } from "./sections/PeoplePanel";
import { SunPanel } from "./sections/SunPanel";

/** The tabs beside the 3D view. */
export const panels: { title: string; Content: FunctionComponent<{ work: OpenDesign }> }[] = [
  { title: "Sliders", Content: SlidersPanel },
  { title: "Text", Content: ({ work }) => <YamlEditor yaml={work.yaml} /> },
  { title: "Rules", Content: RulesPanel },
  { title: "Frame", Content: FramePanel },
  { title: "Sun", Content: SunPanel },
  { title: "People", Content: PeoplePanel },
  { title: "Curve", Content: CurvePanel },
];

import type { FunctionComponent } from "preact";
import { BoxTarget } from "./boxes/BoxTarget";
import type { Plan } from "./Plan";
import { ShapeTarget } from "./ShapeTarget";

/** What the page knows of a kind of genome. */
export interface Kind {
  /** Edits the target, through `plan.get` and `plan.set`. */
  Target: FunctionComponent<{ plan: Plan }>;
  /** The terms that are offered as objectives. Left out: those that the genome reports. */
  objectives?: string[];
  /** Its designs can go on in Breed. */
  isBreedable?: boolean;
}

/** By the experiment's `genome`. The target of one that has no row is set in the text. */
export const kinds: Record<string, Kind | undefined> = {
  architecture: { Target: ShapeTarget, isBreedable: true },
  cubes: { Target: BoxTarget, objectives: ["match", "covered", "excess", "grounded"] },
  filling: {
    Target: ShapeTarget,
    isBreedable: true,
    objectives: ["fit", "r_p", "material", "grounded", "shade", "daylight", "clear", "height", "openness", "mix", "branching"],
  },
};

import { useMemo } from "preact/hooks";
import type { Growth } from "../growth/Growth";
import type { Playback } from "../growth/Playback";
import type { Scales } from "./Chart";

/** The neighborhood at the step that is shown. */
export function valueNow({ course }: Growth, playback: Playback) {
  return course.values[Math.min(Math.ceil(playback.step.value / course.stepsPerSample), course.values.length) - 1] ?? 0;
}

/** The neighborhood of a growth, with a mark at the step that is shown. */
export function CourseLine({ growth, playback, scales }: { growth: Growth; playback: Playback; scales: Scales }) {
  const { dt, stepsPerSample, values } = growth.course;
  const points = useMemo(
    () => scales.line(values, (index) => (index + 1) * stepsPerSample * dt),
    [scales, growth, values.length],
  );
  const now = scales.x(playback.step.value * dt);
  return (
    <>
      <polyline class="course" points={points} />
      <line class="now" x1={now} x2={now} y1={10} y2={scales.y(0)} />
      <circle class="now" cx={now} cy={scales.y(valueNow(growth, playback))} r="4" />
    </>
  );
}

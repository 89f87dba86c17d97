import { useLayoutEffect, useRef } from "preact/hooks";
import type { Workpiece } from "./Workpiece";

/** The editor outlives this panel, and keeps its history while another is open. */
export function TextPanel({ work }: { work: Workpiece }) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current?.append(work.yaml.editor.dom), []);
  return <div ref={frame} class="yaml" />;
}

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Fault } from "../growth/packet";
import { useShortcuts } from "../shell/shortcuts";
import type { YamlText } from "./YamlText";

/** The editor outlives this component, and keeps its history while another panel is open. */
export function YamlEditor({ yaml }: { yaml: YamlText }) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current?.append(yaml.editor.dom), []);
  useShortcuts([{ label: "Ctrl Space", does: "Complete a key or a phrase" }]);
  return <div ref={frame} class="yaml" />;
}

/** Tells of a mistake, and takes the user to it. */
export function FaultButton(props: { yaml: YamlText; fault: Fault; showEditor: () => void; children?: ComponentChildren }) {
  const { yaml, fault } = props;
  function reveal() {
    props.showEditor();
    setTimeout(() => yaml.reveal(fault));
  }

  return (
    <button type="button" class="fault" onClick={reveal}>
      {fault.line > 0 && <b>Line {fault.line}: </b>}
      {fault.message}
      {props.children}
    </button>
  );
}

import { useEffect } from "preact/hooks";
import { openMenu } from "./controls";
import { ask } from "./dialogs";

export interface Shortcut {
  /** As `KeyboardEvent.key` in lower case, after "mod+" for Ctrl or ⌘ and then "shift+". None for a line of help alone. */
  keys?: string[];
  label: string;
  does: string;
  run?: (key: string) => void;
}

const active = new Set<Shortcut>();

export const modifier = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl";

/** The keys work, and are listed in the help, while the calling component is shown. */
export function useShortcuts(shortcuts: Shortcut[]) {
  useEffect(() => {
    for (const shortcut of shortcuts) active.add(shortcut);
    return () => {
      for (const shortcut of shortcuts) active.delete(shortcut);
    };
  }, []);
}

export function showHelp() {
  const lines = [
    ["Drag, or arrow keys", "Turn the view"],
    ["Wheel, or + and −", "Zoom"],
    ["Right-drag", "Move the view"],
    ["Click, or Enter", "In Edit, see who built a part; in Breed and Garden, choose it"],
    ...[...active].map(({ label, does }) => [label, does]),
  ];
  ask("Mouse and keyboard", () => (
    <dl class="shortcuts">{lines.map(([keys, does]) => [<dt key={keys}>{keys}</dt>, <dd key={does}>{does}</dd>])}</dl>
  ));
}

addEventListener("keydown", (event) => {
  const focused = event.target as HTMLElement;
  const isTyping = focused.closest("input:not([type=range]), textarea, select, [contenteditable], dialog");
  if (event.defaultPrevented || event.altKey || isTyping || (event.key === " " && focused.closest("button, summary"))) return;
  // The browser closes an open menu or dialog on Escape, unless a shortcut takes the key. The focus may have left a dialog.
  if (openMenu() || document.querySelector("dialog:modal")) return;
  const held = event.ctrlKey || event.metaKey ? `mod+${event.shiftKey ? "shift+" : ""}` : "";
  const shortcut = [...active].find(({ keys }) => keys?.includes(held + event.key.toLowerCase()));
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run?.(event.key);
});

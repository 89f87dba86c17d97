import { IconButton } from "./controls";
import { modifier, useShortcuts } from "./shortcuts";

export interface History {
  undo(): void;
  redo(): void;
}

/** The two buttons, and their keys. `history` is taken once. */
export function UndoRedo({ history, canUndo, canRedo }: { history: History; canUndo: boolean; canRedo: boolean }) {
  const [undo, redo] = [() => history.undo(), () => history.redo()];
  useShortcuts([
    { keys: ["mod+z"], label: `${modifier} Z`, does: "Undo", run: undo },
    { keys: ["mod+shift+z", "mod+y"], label: `${modifier} Shift Z`, does: "Redo", run: redo },
  ]);
  return (
    <>
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
    </>
  );
}

import { type Design, picturePath, score } from "../store/runs";
import { Thumbnail } from "../store/Thumbnail";

const directions: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A design's picture with its fitness, if that counts. Arrow keys go to the next tile in their direction. */
export function DesignTile(props: { run: number; design: Design; hasFitness: boolean; isChosen: boolean; choose: () => void }) {
  const { run, design, hasFitness, isChosen, choose } = props;
  const fitness = design.isRunaway ? "runaway" : !design.isFeasible ? "misses a limit" : hasFitness ? score(design.fitness) : "";
  return (
    <button
      type="button"
      class="design-tile"
      aria-label={`Design ${design.id}, ${hasFitness && design.isFeasible ? "fitness " : ""}${fitness}`}
      aria-pressed={isChosen}
      onClick={choose}
      onKeyDown={moveFocus}
    >
      <Thumbnail path={picturePath(run, design)} />
      <span class="figures">{fitness}</span>
    </button>
  );
}

function moveFocus(event: KeyboardEvent) {
  if (!(event.key in directions)) return;
  event.preventDefault();
  const [[right, down], own] = [directions[event.key], (event.currentTarget as HTMLElement).getBoundingClientRect()];
  const ahead = [...document.querySelectorAll<HTMLElement>(".design-tile")].flatMap((tile) => {
    const { x, y } = tile.getBoundingClientRect();
    const [along, aside] = [(x - own.x) * right + (y - own.y) * down, Math.abs((x - own.x) * down + (y - own.y) * right)];
    return along > 1 ? [{ tile, distance: along + 10 * aside }] : [];
  });
  ahead.sort((a, b) => a.distance - b.distance)[0]?.tile.focus();
}

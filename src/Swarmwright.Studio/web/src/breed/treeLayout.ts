import type { Generation } from "./families";

export interface TreePosition {
  generation: Generation;
  row: number;
  column: number;
  parent?: TreePosition;
}

/** Places a family tree on a grid: a first child stands under its parent, and each later one opens a column to the right. */
export function layOut(generations: Generation[]): TreePosition[] {
  const spots: TreePosition[] = [];
  let columns = 0;
  function placeChildren(parent?: TreePosition) {
    const children = generations.filter((generation) => generation.parent === (parent?.generation.number ?? null));
    for (const [index, generation] of children.entries()) {
      const spot = { generation, parent, row: parent ? parent.row + 1 : 0, column: parent && !index ? parent.column : columns++ };
      spots.push(spot);
      placeChildren(spot);
    }
  }

  placeChildren();
  return spots;
}

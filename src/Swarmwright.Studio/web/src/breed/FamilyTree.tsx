import { useEffect, useRef } from "preact/hooks";
import { notifyFailure } from "../shell/notices";
import type { OpenFamily } from "./OpenFamily";
import { layOut, type TreePosition } from "./treeLayout";

/** In pixels: a node, and the steps from one to the next. */
const [size, across, down] = [56, 64, 78];

/** Every generation, under the one that it was bred from. The line that leads to the one on show is drawn strong. */
export function FamilyTree({ breeding }: { breeding: OpenFamily }) {
  const nav = useRef<HTMLElement>(null);
  const spots = layOut(breeding.generations.value);
  const shown = spots.find(({ generation }) => generation.number === breeding.shown.value?.generation.number);
  const ancestry = new Set<TreePosition>();
  for (let spot = shown; spot; spot = spot.parent) ancestry.add(spot);
  useEffect(() => {
    nav.current?.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [shown?.generation.number]);

  const width = Math.max(...spots.map(({ column }) => column)) * across + size;
  const height = Math.max(...spots.map(({ row }) => row)) * down + size;
  return (
    <nav ref={nav} class="family-tree" aria-label="Family tree">
      <h3 class="soft">Family tree</h3>
      <div style={{ width: `${width}px`, height: `${height}px` }}>
        <svg {...{ width, height }} aria-hidden="true">
          {[...spots.filter((spot) => !ancestry.has(spot)), ...ancestry].map(
            (spot) =>
              spot.parent && (
                <path
                  key={spot.generation.number}
                  class={ancestry.has(spot) ? "branch ancestry" : "branch"}
                  d={branch(spot.parent, spot)}
                />
              ),
          )}
        </svg>
        {spots.map((spot) => {
          const { generation, row, column, parent } = spot;
          const name = `Generation ${generation.label}${parent ? `, bred from ${parent.generation.label}` : ""}`;
          const cover = breeding.coverOf(generation);
          return (
            <button
              key={generation.number}
              type="button"
              class="stage"
              style={{ left: `${column * across}px`, top: `${row * down}px`, width: `${size}px`, height: `${size}px` }}
              title={name}
              aria-label={name}
              aria-current={spot === shown}
              onClick={() => breeding.show(generation.number).catch(notifyFailure)}
            >
              {cover && <img src={cover} alt="" draggable={false} />}
              <span class="tag figures">{generation.label}</span>
            </button>
          );
        })}
      </div>
    </nav>
  );
}

function branch(from: TreePosition, to: TreePosition) {
  const [x, toX] = [from, to].map(({ column }) => column * across + size / 2);
  const [y, half] = [from.row * down + size, (down - size) / 2];
  return x === toX ? `M${x} ${y}v${2 * half}` : `M${x} ${y}q0 ${half} ${half} ${half}H${toX - half}q${half} 0 ${half} ${half}`;
}

import { count } from "../shell/wording";
import type { Tile } from "./families";
import type { OpenFamily } from "./OpenFamily";

/** What the children on show are. Where crosses mostly failed, it says so. */
export function Makeup({ breeding }: { breeding: OpenFamily }) {
  const tiles = breeding.shown.value?.specimens.map(({ tile }) => tile) ?? [];
  const [crosses, mutants] = ["crossover", "mutation"].map((kind) => tiles.filter(({ origin }) => origin === kind).length);
  if (crosses + mutants === 0) return null;
  const hasMates = new Set(tiles.flatMap(({ parents }) => parents)).size > 1;
  return (
    <section class="descent" aria-label="This generation">
      <p class="soft">
        {hasMates && `${crosses || "No"} ${crosses === 1 ? "cross" : "crosses"}, then `}
        {count(mutants, "mutant")}, from close to bold.
      </p>
      {hasMates && crosses < mutants / 2 && (
        <p class="never">These parents hardly cross: most of their crosses were empty, too large or like a parent.</p>
      )}
    </section>
  );
}

/** Where the tile under the pointer or the focus comes from, and how it differs from its parent. */
export function Descent({ breeding }: { breeding: OpenFamily }) {
  const specimen = breeding.current.value;
  if (!specimen) return <section class="descent soft">Point at a tile to see what makes it different.</section>;
  const parent = breeding.generations.value.find(({ number }) => number === breeding.shown.value?.generation.parent);
  return (
    <section class="descent" aria-label="Descent">
      <h3>Design {specimen.place + 1}</h3>
      <p class="soft">{story(specimen.tile, parent?.label)}</p>
      <ul>
        {specimen.tile.changes.map((change) => {
          const [words, ...figures] = change.split(": ");
          return (
            <li key={change}>
              {words} <code class="soft">{figures.join(": ")}</code>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

function story({ origin, parents }: Tile, generation?: string) {
  const [first, second] = parents.map((place) => place + 1);
  const parent = generation ? `design ${first} of generation ${generation}` : "the original";
  return {
    random: "A random genome.",
    original: "The scene that you started from.",
    kept: `It is ${parent}, kept as it was.`,
    mutation: `A mutation of ${parent}.`,
    crossover: `It is ${parent}, with traits of design ${second}.`,
  }[origin];
}

import { inWords } from "../saving/wording";
import type { Design, Results } from "../store/runs";
import { amount, withUnit } from "../store/terms";

/** "mass is 120 kg (at most 100)", for each limit that a design misses. It is empty if there is none. */
export const missesOf = ({ terms }: Design, { require, units }: Results) =>
  inWords(
    require.flatMap(({ name, min, max }) => {
      const value = terms[name];
      const limit = min !== null && value < min ? min : max !== null && value > max ? max : null;
      if (limit === null) return [];
      // A near miss must not read like the limit itself.
      const shown = amount(value) === amount(limit) ? amount(value, 9) : withUnit(value, units[name]);
      return [`${name} is ${shown} (at ${limit === min && value < limit ? "least" : "most"} ${amount(limit, 9)})`];
    }),
  );

const short = (gene: string) => (gene !== "" && Number.isFinite(Number(gene)) ? amount(Number(gene), 4) : gene);

/** What the search has set in a design, beside what its scene had. */
export function Genes({ design, results }: { design: Design; results: Results }) {
  if (results.genes.length === 0) return null;
  return (
    <table class="genes figures" aria-label="Genes">
      <thead>
        <tr class="soft">
          <th>Gene</th>
          <th>Written</th>
          <th>Here</th>
        </tr>
      </thead>
      <tbody>
        {results.genes.map(({ path, written, isRules }, index) => (
          <tr key={path}>
            {isRules ? (
              <td colSpan={3} title={`Written: ${written}`}>
                {path}
                <code>{design.genes[index].replaceAll("; ", "\n") || "no rules"}</code>
              </td>
            ) : (
              <>
                <td>{path.split(/(?<=\.)/).flatMap((step, at) => [step, <wbr key={at} />])}</td>
                <td class="soft">{short(written)}</td>
                <td>{short(design.genes[index])}</td>
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

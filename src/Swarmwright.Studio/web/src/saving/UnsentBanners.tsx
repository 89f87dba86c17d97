import "./saving.css";
import { connection } from "../growth/socket";
import { discard, isOnlyInThisTab, keepMine, keepTheirs, needsAnswer, type Unsent, unsent } from "./outbox";
import { inWords, nounOf } from "./wording";

/** Above every page: a lost connection with what waits for it, and each change that needs the user's decision. */
export function UnsentBanners() {
  const titles = new Map(unsent.value.map(({ change, title }) => [change.item.id, title]));
  const where = isOnlyInThisTab.value
    ? "They are too large for the browser to keep, so leave this tab open."
    : "This browser keeps them.";
  return (
    <>
      {connection.value === "lost" && (
        <p class="banner" role="alert">
          The connection to the studio is lost. Start <code>swarm studio</code> again, and this page goes on by itself.
          {titles.size > 0 && ` Your changes to ${inWords([...titles.values()])} are not saved yet. ${where}`}
        </p>
      )}
      {unsent.value.filter(needsAnswer).map((entry) => (
        <Question key={entry.change.item.id} entry={entry} {...entry} />
      ))}
    </>
  );
}

function Question({ entry, change, title, theirs, refusal }: Unsent & { entry: Unsent }) {
  const banner = (text: string, answers: Record<string, (entry: Unsent) => void>) => (
    <div class="banner question row" role="alert">
      <p>{text}</p>
      {Object.entries(answers).map(([label, answer]) => (
        <button key={label} type="button" class="button" onClick={() => answer(entry)}>
          {label}
        </button>
      ))}
    </div>
  );
  if (!theirs) return banner(`A change to ${title} is not saved. ${refusal}`, { "Try again": keepMine, "Discard it": discard });
  if (Object.keys(theirs).length === 0 && change.item.kind === "design") {
    return banner(`Another tab has deleted ${title} for good.`, { "Save it anew": keepMine, "Discard my change": discard });
  }

  const both = Object.keys(change.fields).filter((name) => (theirs[name] ?? null) !== change.fields[name].from);
  return banner(`Another tab has also changed ${inWords(both.map(nounOf))} of ${title}. The history will have both versions.`, {
    "Keep mine": keepMine,
    "Take the other": keepTheirs,
  });
}

import type { Plan } from "./Plan";

/** The built-in experiments, of which one gives the plan its text. */
export function Examples({ plan }: { plan: Plan }) {
  return (
    <section aria-label="Experiment">
      <h3>Experiment</h3>
      <p class="own soft">To evolve a scene of your own, open it in Edit and press Evolve there.</p>
      {plan.catalog.examples.map(({ name, summary }) => (
        <button
          key={name}
          type="button"
          class="choice"
          aria-pressed={name === plan.example.value}
          onClick={() => plan.useExample(name)}
        >
          <b>{name}</b>
          <span>{summary}</span>
        </button>
      ))}
    </section>
  );
}

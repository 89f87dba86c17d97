import { count, figure } from "../shell/wording";
import type { OpenDesign } from "./OpenDesign";

export function RulesPanel({ work }: { work: OpenDesign }) {
  const growth = work.growth.value;
  if (!growth) return <p class="empty">Nothing has grown yet.</p>;
  const { rules, step } = growth.progress.value;
  if (rules.length === 0) {
    return <p class="empty">This scene has no rules. Under Text, give it a grammar, or give a type of agent rules.</p>;
  }

  const most = Math.max(...rules.map((rule) => rule.fired), 1);
  return (
    <div class="rules">
      <p class="soft">How often each rule fired in {count(step, "step")}.</p>
      {growth.scene.types.map((type) => {
        const own = rules.filter((rule) => rule.agent === type.name);
        return own.length === 0 ? null : (
          <section key={type.name}>
            <h3 class="row">
              <span class="swatch" style={{ background: type.color }} />
              {type.name}
            </h3>
            {own.map(({ rule, fired }, index) => (
              <div key={index} class="rule" style={`--share: ${fired / most}`}>
                <code>{rule}</code>
                {fired > 0 ? <span class="figures">{figure(fired)}</span> : <span class="never">never</span>}
              </div>
            ))}
          </section>
        );
      })}
    </div>
  );
}

import { useSignal } from "@preact/signals";
import { IconButton, Slider } from "../shell/controls";
import { Icon } from "../shell/Icon";
import { count, figure } from "../shell/wording";
import type { GardenSession } from "./GardenSession";
import { bitOf, labelOf, type Sphere } from "./messages";

const standings = {
  "": "No",
  gives: "To give energy",
  replicates: "To replicate",
  mutates: "To mutate",
  crosses: "To cross",
  prunes: "To prune",
};

/** The spheres, and the menu of the chosen one. */
export function SphereCard({ session }: { session: GardenSession }) {
  const sphere = session.sphere.value;
  function add() {
    const { view } = session;
    if (view) session.addSphere(view.target.toArray(), view.target.distanceTo(view.camera.position) / 30);
  }

  return (
    <section aria-label="Spheres">
      <header class="row">
        <h2>Spheres</h2>
        <div class="row numbers">
          {session.spheres.value.map(({ number }) => (
            <button
              key={number}
              type="button"
              class="button quiet square"
              aria-label={`Sphere ${number}`}
              aria-pressed={number === sphere?.number}
              onClick={() => Object.assign(session.chosenNumber, { value: number })}
            >
              {number}
            </button>
          ))}
        </div>
        <button type="button" class="button quiet push" onClick={add}>
          <Icon name="plus" /> New sphere
        </button>
        {sphere && (
          <IconButton icon="trash" label="Remove the sphere" onClick={() => session.act(`remove sphere ${sphere.number}`)} />
        )}
      </header>
      {sphere ? (
        <SphereMenu session={session} sphere={sphere} />
      ) : (
        <p class="soft">
          Click a plant to put a breeder sphere around the agents at its tips. With it you can water, copy, mutate and cross them.
        </p>
      )}
    </section>
  );
}

function SphereMenu({ session, sphere }: { session: GardenSession; sphere: Sphere }) {
  const [energy, strength] = [useSignal(0.3), useSignal(0.35)];
  const { text, plants } = describeHeld(session, sphere);
  const phrase = (verb: string) =>
    ({ gives: `gives energy ${energy.value}`, mutates: `mutates ${strength.value}` })[verb] ?? verb;
  const treat = (words: string) => session.act(`sphere ${sphere.number} ${words}`);
  const button = (label: string, title: string, onClick: () => void, look = "") => (
    <button type="button" class={`button ${look}`} {...{ title, onClick }}>
      {label}
    </button>
  );
  const share = (label: string, value: typeof energy) => (
    <div class="row">
      <Slider
        label={label}
        min={0.05}
        max={1}
        step={0.05}
        value={value.value}
        onInput={(to) => Object.assign(value, { value: to })}
      />
      <span class="soft figures">{Math.round(value.value * 100)}%</span>
    </div>
  );

  // With fewer than two plants there is nothing to place, and the server says why.
  function cross() {
    const place = (at: number[] | null) => treat(at ? `crosses at ${at.map((value) => value.toFixed(1)).join(" ")}` : "crosses");
    if (plants < 2) place(null);
    else session.placing.value = { hint: "Click the ground where the child should grow.", radius: 14, place };
  }

  return (
    <>
      <p class="held">{text}</p>
      {!sphere.standing && (
        <div class="treatments">
          {button("Give energy", "Dormant agents build on.", () => treat(phrase("gives")), "primary")}
          {share("Energy to give", energy)}
          {button("Mutate", "Changes the grammar of their whole plant, for what it builds next.", () => treat(phrase("mutates")))}
          {share("Strength of mutation", strength)}
          {button("Replicate", "Each agent gets a twin, and both build on.", () => treat("replicates"))}
          {button("Cross…", "Sows a child of the two plants that it holds.", cross)}
          {button("Copy here", "Puts copies where the sphere is, as a plant with its own grammar.", () => treat("copies"))}
          {button("Move here", "Brings the agents to where the sphere is.", () => treat("moves"))}
          {button("Prune", "Removes the agents. What they built stays.", () => treat("prunes"))}
          {button("Let go", "Unlinks the agents outside the sphere.", () => treat("releases"))}
        </div>
      )}
      <label class="row" title="A standing sphere treats each agent that passes through it.">
        <span class="soft">Leave it standing</span>
        <select
          class="field push"
          value={sphere.standing ?? ""}
          onChange={({ currentTarget: { value } }) => treat(value ? `always ${phrase(value)}` : "rests")}
        >
          {Object.entries(standings).map(([verb, label]) => (
            <option key={verb} value={verb}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <p class="soft small">
        Drag the sphere, or Shift-click another plant, and its agents stay linked. The dot on its rim resizes it, and the one on
        the ground slides it.
      </p>
    </>
  );
}

function describeHeld(session: GardenSession, sphere: Sphere) {
  if (sphere.standing) return { text: "It stands, and treats each agent that enters.", plants: 0 };
  const [mirror, bit, plants] = [session.mirror.value, bitOf(sphere), new Set<number>()];
  let [agents, dormant] = [0, 0];
  if (mirror?.state.value) {
    mirror.forEachAgent(({ links, type, isDormant }) => {
      if (!(links & bit)) return;
      [agents, dormant] = [agents + 1, dormant + Number(isDormant)];
      plants.add(mirror.plantOfType[type]);
    });
  }
  const labels = mirror?.plants.value.filter(({ number }) => plants.has(number)).map(labelOf) ?? [];
  const whose = labels.length > 2 ? count(labels.length, "plant") : labels.join(" and ");
  const asleep =
    dormant === 0 ? "" : dormant < agents ? `, ${figure(dormant)} dormant` : agents > 1 ? ", all dormant" : ", dormant";
  return { text: agents > 0 ? `Holds ${count(agents, "agent")} of ${whose}${asleep}.` : "Holds no agents.", plants: plants.size };
}

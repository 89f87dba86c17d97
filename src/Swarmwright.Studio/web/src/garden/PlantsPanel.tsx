import { Box3, Sphere, Vector3 } from "three";
import { get } from "../server/api";
import { notifyFailure } from "../shell/notices";
import { count, figure } from "../shell/wording";
import { type Draft, openInEdit } from "../store/designs";
import { growAlone } from "../store/gardens";
import { GardenDownloads } from "./GardenDownloads";
import type { GardenSession } from "./GardenSession";
import { labelOf, type Plant } from "./messages";
import { startPlanting } from "./PlantChooser";

export function PlantsPanel({ session, formats }: { session: GardenSession; formats: string[] }) {
  const mirror = session.mirror.value;
  if (!mirror?.plants.value.length) return <p class="empty">No plants yet.</p>;
  return (
    <ul class="plants">
      {mirror.plants.value.map((plant) => {
        const isChosen = plant.number === session.chosenPlant.value;
        const { color, lateColor } = mirror.growth.scene.types[plant.firstType];
        const agents = plant.active > 0 ? `${figure(plant.active)} growing` : plant.dormant > 0 ? "dormant" : "no agents";
        return (
          <li key={plant.number} class={isChosen ? "chosen" : ""}>
            <button
              type="button"
              class="choice row"
              aria-expanded={isChosen}
              onClick={() => Object.assign(session.chosenPlant, { value: isChosen ? 0 : plant.number })}
            >
              <i class="swatch" style={{ background: `linear-gradient(${lateColor} 40%, ${color})` }} />
              <b>{labelOf(plant)}</b>
              <span class="push figures">{agents}</span>
            </button>
            {isChosen && <Details {...{ session, plant, formats }} />}
          </li>
        );
      })}
    </ul>
  );
}

function Details({ session, plant, formats }: { session: GardenSession; plant: Plant; formats: string[] }) {
  const withGenome = (use: (seed: Draft) => unknown) => () =>
    get(`gardens/${session.id}/plants/${plant.number}`).then(use).catch(notifyFailure);
  const button = (label: string, onClick: () => void) => (
    <button type="button" class="button" onClick={onClick}>
      {label}
    </button>
  );
  function approach() {
    const [box, point, mirror] = [new Box3(), new Vector3(plant.x, session.view?.ground, plant.z), session.mirror.peek()];
    box.expandByPoint(point);
    mirror?.forEachAgent(
      ({ type, x, y, z }) => mirror.plantOfType[type] === plant.number && box.expandByPoint(point.set(x, y, z)),
    );
    const { center, radius } = box.getBoundingSphere(new Sphere());
    session.view?.lookAt(center, Math.max(radius, 12));
  }

  return (
    <div class="details">
      <p class="soft">
        {plant.origin === "planted" ? "Planted by hand" : `A ${plant.origin}`}. {count(plant.parts, "part")},{" "}
        {count(plant.active + plant.dormant, "agent")}.
      </p>
      <div class="treatments">
        {button("Go to it", approach)}
        {button(
          "Plant another",
          withGenome((seed) => startPlanting(session, seed)),
        )}
        {button("Grow it alone", withGenome(growAlone))}
        {button("Open in Edit", withGenome(openInEdit))}
        <GardenDownloads {...{ session, plant, formats }} />
      </div>
    </div>
  );
}

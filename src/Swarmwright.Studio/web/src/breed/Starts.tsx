import { sendUnsent } from "../saving/outbox";
import { moveToTrash, trashChanges } from "../saving/trash";
import { get } from "../server/api";
import type { Server } from "../server/routes";
import { IconButton } from "../shell/controls";
import { Loaded } from "../shell/Loaded";
import { linkTo } from "../shell/route";
import { count, dateAndTime } from "../shell/wording";
import { Card } from "../store/Card";
import { listGallery } from "../store/designs";
import { lastFamily, randomStarts } from "./families";

type Summary = Server["FamilySummary"];

const load = () => Promise.all([sendUnsent().then(() => get("families")), listGallery()]);

/** The families so far, and everything that a new one can start from. */
export function Starts() {
  return (
    <Loaded load={load} again={trashChanges}>
      {([families, { designs, examples }]) => (
        <div class="gallery starts">
          <header>
            <h1>Breed</h1>
            <p class="soft">
              Pick the designs that you like, and get their children. A few rounds lead to something of your own.
            </p>
          </header>
          <Families families={families} />
          <section aria-label="Start at random">
            <h2>Start at random</h2>
            <ul class="cards">
              {Object.entries(randomStarts).map(([kind, words]) => (
                <Card key={kind} href={linkTo("breed", kind)} picture={`starts/${kind}/picture`} {...words} />
              ))}
            </ul>
          </section>
          <section aria-label="Start from a scene">
            <h2>Start from a scene</h2>
            <ul class="cards">
              {designs
                .filter(({ isBreedable }) => isBreedable)
                .map(({ id, name }) => (
                  <Card
                    key={id}
                    href={linkTo("breed", "design", id)}
                    picture={`designs/${id}/picture`}
                    name={name}
                    detail="Yours"
                  />
                ))}
              {examples
                .filter(({ isBreedable }) => isBreedable)
                .map(({ name }) => (
                  <Card
                    key={name}
                    href={linkTo("breed", "example", name)}
                    picture={`examples/${name}/picture`}
                    name={name}
                    detail=""
                  />
                ))}
            </ul>
          </section>
        </div>
      )}
    </Loaded>
  );
}

function Families({ families }: { families: Summary[] }) {
  async function remove({ id, name }: Summary) {
    if ((await moveToTrash({ kind: "family", id }, name)) && lastFamily.get()[0] === id) lastFamily.forget();
  }

  if (families.length === 0) return null;
  return (
    <section aria-label="Your families">
      <h2>Your families</h2>
      <ul class="cards">
        {families.map((family) => (
          <Card
            key={family.id}
            href={linkTo("breed", family.id)}
            picture={family.cover ? `families/${family.id}/generations/${family.cover}/cover` : undefined}
            name={family.name}
            detail={`${count(family.generations, "generation")} · ${dateAndTime(family.changed)}`}
          >
            <IconButton icon="trash" label={`Delete ${family.name}`} class="floating" onClick={() => remove(family)} />
          </Card>
        ))}
      </ul>
    </section>
  );
}

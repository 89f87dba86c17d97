import "./gallery.css";
import { useSignal } from "@preact/signals";
import { moveToTrash, trashChanges } from "../saving/trash";
import { IconButton } from "../shell/controls";
import { pickFiles } from "../shell/files";
import { Loaded } from "../shell/Loaded";
import { go, linkTo } from "../shell/route";
import { dateAndTime } from "../shell/wording";
import { Card } from "../store/Card";
import { type Listing, listGallery } from "../store/designs";
import { openFiles } from "../store/imports";
import { showMeshes } from "./meshes";

/** So many of the user's designs come before the examples, until they ask for all. */
const fewDesigns = 5;

export function GalleryPage() {
  return (
    <Loaded load={listGallery} again={trashChanges}>
      {(listing) => <Gallery {...listing} />}
    </Loaded>
  );
}

function Gallery({ examples, designs }: Listing) {
  const showsAll = useSignal(false);
  const toggleAll = () => {
    showsAll.value = !showsAll.value;
  };

  return (
    <div class="gallery">
      <header class="row">
        <div>
          <h1>Gallery</h1>
          <p class="soft">
            Pick one and watch it grow. {designs.length === 0 && "Change anything, and it is saved here as a design of your own."}
          </p>
        </div>
        <button type="button" class="button quiet push" onClick={showMeshes}>
          Your meshes…
        </button>
        <button type="button" class="button" onClick={() => pickFiles(openFiles)}>
          Open a file…
        </button>
      </header>
      {designs.length > 0 && (
        <section aria-label="Your designs">
          <div class="row">
            <h2>Your designs</h2>
            {designs.length > fewDesigns && (
              <button type="button" class="button quiet" onClick={toggleAll}>
                {showsAll.value ? "Show the latest" : `Show all ${designs.length}`}
              </button>
            )}
          </div>
          <ul class="cards">
            {designs.slice(0, showsAll.value ? undefined : fewDesigns).map(({ id, name, changed, isBreedable }) => (
              <Card
                key={id}
                href={linkTo("edit", id)}
                picture={`designs/${id}/picture`}
                name={name}
                detail={dateAndTime(changed)}
              >
                {isBreedable && (
                  <IconButton
                    icon="breed"
                    label={`Breed from ${name}`}
                    class="floating"
                    onClick={() => go("breed", "design", id)}
                  />
                )}
                <IconButton
                  icon="trash"
                  label={`Delete ${name}`}
                  class="floating"
                  onClick={() => moveToTrash({ kind: "design", id }, name)}
                />
              </Card>
            ))}
          </ul>
        </section>
      )}
      <section aria-label="Examples">
        {designs.length > 0 && <h2>Examples</h2>}
        <ul class="cards">
          {examples.map(({ name, summary, isGarden, isBreedable }) => (
            <Card
              key={name}
              href={linkTo(isGarden ? "garden" : "edit", "example", name)}
              picture={`examples/${name}/picture`}
              name={name}
              detail={summary}
            >
              {isBreedable && (
                <IconButton
                  icon="breed"
                  label={`Breed from ${name}`}
                  class="floating"
                  onClick={() => go("breed", "example", name)}
                />
              )}
            </Card>
          ))}
        </ul>
      </section>
    </div>
  );
}

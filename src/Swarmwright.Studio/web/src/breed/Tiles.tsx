import { useEffect } from "preact/hooks";
import { IconButton, Slider } from "../shell/controls";
import { Icon } from "../shell/Icon";
import { count } from "../shell/wording";
import { Viewport } from "../view/Viewport";
import { bestRating, type Generation } from "./families";
import type { GrowingTile } from "./GrowingTile";
import type { OpenFamily } from "./OpenFamily";

const coverSize = 200;
const badges: Record<string, string> = { kept: "Parent", original: "Original" };

interface Props {
  breeding: OpenFamily;
  generation: Generation;
  specimens: GrowingTile[];
}

export function Tiles({ breeding, generation, specimens }: Props) {
  const best = specimens.reduce((best, other) => (other.rating.value > best.rating.value ? other : best));
  useEffect(() => {
    function takeCover() {
      const url = best.snapshot(coverSize);
      if (!url) return;
      breeding.keepCover(generation, url);
      if (best.view?.canvas.dataset.paint === "fine") clearInterval(timer);
    }

    const timer = setInterval(takeCover, 1500);
    takeCover();
    return () => clearInterval(timer);
  }, [best]);

  const columns = Math.max(3, Math.ceil(specimens.length / 3));
  return (
    <ul
      class="tiles"
      aria-label={`Designs of generation ${generation.label}`}
      aria-busy={breeding.isBreeding.value}
      style={`--columns: ${columns}`}
    >
      {specimens.map((specimen) => (
        <TileView key={specimen} breeding={breeding} specimen={specimen} />
      ))}
    </ul>
  );
}

function TileView({ breeding, specimen }: { breeding: OpenFamily; specimen: GrowingTile }) {
  const { tile, place, playback } = specimen;
  const [growth, rating, name] = [specimen.growth.value, specimen.rating.value, `design ${place + 1}`];
  const progress = growth?.progress.value;
  const trouble =
    specimen.grower.fault.value?.message ??
    (progress?.end?.stopped && `Stopped after ${count(progress.step, "step")}: it is too large for a tile.`);
  const attend = () => {
    breeding.current.value = specimen;
  };

  return (
    <li
      class="tile stage"
      style={{ background: growth?.scene.background ?? "" }}
      data-chosen={rating > 0}
      data-hash={progress?.end?.hash}
      onFocusIn={attend}
      onPointerMove={attend}
    >
      <Viewport
        label={`Design ${place + 1}. Enter makes it a favorite, and arrow keys turn it.`}
        shown={() => specimen.growth.value && { growth: specimen.growth.value, step: playback.step.value }}
        onView={(view) => Object.assign(specimen, { view })}
        onPick={() => breeding.toggle(specimen)}
      />
      <span class="tag figures">
        {place + 1} {badges[tile.origin]}
      </span>
      <div class="tile-tools row">
        {growth?.scene.uses.isPlantable && (
          <IconButton
            icon="sprout"
            label={`Plant ${name} in the garden`}
            class="floating"
            onClick={() => breeding.plant(specimen)}
          />
        )}
        <IconButton icon="edit" label={`Open ${name} in Edit`} class="floating" onClick={() => breeding.edit(specimen)} />
        <button
          type="button"
          class="button square star"
          tabIndex={-1}
          aria-label={`Favorite ${name}`}
          aria-pressed={rating > 0}
          onClick={() => breeding.toggle(specimen)}
        >
          <Icon name="star" />
        </button>
      </div>
      {trouble && (
        <p class="banner" role="status">
          {trouble}
        </p>
      )}
      {breeding.wishes.value.rates && (
        <div class="rating row">
          <Slider
            label={`Rating of ${name}`}
            {...{ min: 0, max: bestRating, step: 1, value: rating }}
            onInput={(value) => breeding.rate(specimen, value)}
          />
          <b class="figures">{rating}</b>
        </div>
      )}
    </li>
  );
}

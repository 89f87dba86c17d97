import { FormatMenu, fetchFile } from "../shell/downloads";
import type { GardenSession } from "./GardenSession";
import type { Plant } from "./messages";

/** The garden as it stands now and from this side, or one plant of it. */
export function GardenDownloads({ session, formats, plant }: { session: GardenSession; formats: string[]; plant?: Plant }) {
  function download(format: string) {
    const name = plant ? `${plant.name}-${plant.number}` : session.item.fields.peek().name;
    fetchFile(name + format, `gardens/${session.id}/downloads`, { format, name, plant: plant?.number, ...session.view?.angles });
  }

  return <FormatMenu label={plant ? "Download it" : "Download"} formats={formats} onChoose={download} />;
}

import { FormatMenu, fetchFile } from "../edit/DownloadMenu";
import type { Plant } from "./news";
import type { Visit } from "./Visit";

/** The garden as it stands now and from this side, or one plant of it. */
export function GardenDownloads({ visit, formats, plant }: { visit: Visit; formats: string[]; plant?: Plant }) {
  function download(format: string) {
    const name = plant ? `${plant.name}-${plant.number}` : visit.mirror.peek()?.label.peek().name;
    fetchFile(name + format, `gardens/${visit.id}/downloads`, { format, plant: plant?.number, ...visit.view?.angles });
  }

  return <FormatMenu label={plant ? "Download it" : "Download"} formats={formats} onChoose={download} />;
}

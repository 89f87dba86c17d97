import type { FunctionComponent } from "preact";
import { BreedPage } from "../breed/BreedPage";
import { CurvePage } from "../curve/CurvePage";
import { EditPage } from "../edit/EditPage";
import { EvolvePage } from "../evolve/EvolvePage";
import { GalleryPage } from "../gallery/GalleryPage";
import { GardenPage } from "../garden/GardenPage";

export interface Page {
  /** The first part of its address. */
  name: string;
  title: string;
  /** Made anew whenever the user goes to another address. */
  Content: FunctionComponent<{ args: string[] }>;
}

/** In the order of the top bar. The first is the home page. */
export const pages: Page[] = [
  { name: "gallery", title: "Gallery", Content: GalleryPage },
  { name: "edit", title: "Edit", Content: EditPage },
  { name: "breed", title: "Breed", Content: BreedPage },
  { name: "evolve", title: "Evolve", Content: EvolvePage },
  { name: "curve", title: "Curve", Content: CurvePage },
  { name: "garden", title: "Garden", Content: GardenPage },
];

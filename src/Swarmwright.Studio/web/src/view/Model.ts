import { Color, DataTexture, FloatType, LinearSRGBColorSpace, PlaneGeometry, RGBAFormat, Scene, type Vector3 } from "three";
import { Flier } from "../growth/Flight";
import { Box, type Growth, type SiteMesh } from "../growth/Growth";
import type { AgentType } from "../growth/packet";
import type { Part } from "../growth/picking";
import { Piece } from "../growth/pieces";
import type { Rows } from "../growth/Rows";
import type { Extent } from "./Extent";
import { Copies, Layer } from "./Layer";
import { looks, uniforms } from "./materials";
import * as shapes from "./shapes";

/** What a view shows. */
export interface Shown {
  growth: Growth;
  step: number;
  agents?: boolean;
  viewCones?: boolean;
  site?: boolean;
  picked?: Part | null;
  /** In a result, the member to mark. */
  member?: number | null;
  /** Boxes that are drawn pale, behind the rest. */
  ghosts?: Rows;
  /** The colors stand for values. */
  isPainted?: boolean;
  /** Toward the real sun. The site hides it even where it is not shown. */
  sun?: Vector3 | null;
  /** As `Crowd` gives them. */
  people?: Rows;
}

const boxColumns: Record<string, [number, number]> = {
  middle: [Box.position, 3],
  size: [Box.size, 3],
  rotation: [Box.rotation, 4],
  life: [Box.type, 4],
};
const flierColumns: Record<string, [number, number]> = { agent: [Flier.position, 4], heading: [Flier.heading, 4] };

/** A growth on the graphics card: nine layers, however large it is. */
export class Model {
  readonly lit = new Scene();
  readonly casters = new Scene();
  private readonly layers = {
    pieces: new Copies(looks.pieces, this, {
      start: [Piece.start, 4],
      end: [Piece.end, 4],
      startRing: [Piece.startRing, 4],
      endRing: [Piece.endRing, 4],
      birth: [Piece.style, 4],
      removedAt: [Piece.removedAt, 1],
    }),
    boxes: new Copies(looks.boxes, this, boxColumns),
    paleBoxes: new Copies(looks.paleBoxes, this, boxColumns),
    agents: new Copies(looks.agents, this, flierColumns),
    viewCones: new Copies(looks.viewCones, this, flierColumns),
    people: new Copies(looks.people, this, { person: [0, 4], gait: [4, 3] }),
    site: new Layer(looks.site, this),
    ghosts: new Layer(looks.ghosts, this),
    ground: new Layer(looks.ground, this),
  };
  private types?: { of: AgentType[]; texture: DataTexture };
  private site?: SiteMesh[];

  constructor() {
    this.layers.ground.replace(new PlaneGeometry());
  }

  /** Brings the layers and the shared uniforms up to date, for the drawing that follows. */
  prepare({ growth, step, picked, ...shown }: Shown, extent: Extent, isAtEyeLevel = false) {
    const { layers } = this;
    if (this.types?.of !== growth.scene.types) {
      this.types?.texture.dispose();
      this.types = { of: growth.scene.types, texture: tabulate(growth.scene.types, Math.max(growth.scene.steps, 1)) };
    }
    if ((shown.site || shown.sun) && this.site !== growth.site) {
      this.site = growth.site;
      layers.site.replace(shapes.merge(growth.site.filter((mesh) => !mesh.isGhost)));
      layers.ghosts.replace(shapes.merge(growth.site.filter((mesh) => mesh.isGhost)));
    }

    const agents = shown.agents || shown.viewCones || growth.isEmpty ? growth.flight.at(step) : null;
    layers.pieces.draw(shapes.tubeFor(growth.pieces.count), growth.pieces);
    layers.boxes.draw(shapes.box, growth.boxes);
    layers.paleBoxes.draw(shapes.box, shown.ghosts ?? null);
    layers.agents.draw(shapes.pyramid, agents);
    layers.viewCones.draw(shapes.viewCone, shown.viewCones ? agents : null);
    layers.people.draw(shapes.person, shown.people ?? null);
    layers.site.show(!!shown.site, !!(shown.site || shown.sun));
    layers.ghosts.show(!!shown.site && !isAtEyeLevel);
    layers.ground.show(growth.scene.view.ground);

    const { center, radius } = extent.sphere;
    uniforms.now.value = step;
    uniforms.types.value = this.types.texture;
    uniforms.agentLength.value = radius * Math.min(0.085, 0.4 / Math.cbrt((agents?.count ?? 0) + 1));
    uniforms.footing.value.set(center.x, extent.ground, center.z, radius);
    const isTrace = picked?.kind === "trace";
    uniforms.picked.value.set(
      isTrace ? picked.row : -2,
      picked && !isTrace ? picked.row : -2,
      picked?.agent ?? shown.member ?? -2,
    );
    uniforms.groundTone.value = isAtEyeLevel ? 0.08 : 0;
    uniforms.flatness.value = shown.isPainted ? 0.55 : 0;
  }

  dispose() {
    for (const layer of Object.values(this.layers)) layer.dispose();
    this.types?.texture.dispose();
  }
}

/** Colors stay in sRGB, where the engine mixes them. */
function tabulate(types: AgentType[], steps: number): DataTexture {
  const channels = (color: string) => new Color().setStyle(color, LinearSRGBColorSpace).toArray();
  const rows = [
    types.flatMap((type) => [...channels(type.color), type.edges]),
    types.flatMap((type) => [...channels(type.lateColor), type.finish]),
    types.flatMap((type) => [type.sight, type.viewAngle, type.season?.from ?? 0, type.season?.steps ?? steps]),
  ];
  const texture = new DataTexture(new Float32Array(rows.flat()), types.length, rows.length, RGBAFormat, FloatType);
  texture.needsUpdate = true;
  return texture;
}

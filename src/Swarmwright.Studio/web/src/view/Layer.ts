import {
  BufferGeometry,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  type Scene,
} from "three";
import type { Rows } from "../growth/Rows";
import type { Look } from "./materials";

/** One draw call for the eye, and at most one for each light. */
export class Layer {
  private readonly meshes: Mesh[];
  protected geometry = new BufferGeometry();

  constructor(look: Look, scenes: { lit: Scene; casters: Scene }) {
    this.meshes = [look.lit, look.caster].filter((material) => !!material).map((material) => new Mesh(this.geometry, material));
    for (const [index, mesh] of this.meshes.entries()) {
      Object.assign(mesh, { frustumCulled: false, visible: false });
      (index === 0 ? scenes.lit : scenes.casters).add(mesh);
    }
  }

  show(visible: boolean, castsShadow = visible) {
    for (const [index, mesh] of this.meshes.entries()) {
      mesh.visible = (index === 0 ? visible : castsShadow) && !!this.geometry.index?.count;
    }
  }

  replace(geometry: BufferGeometry) {
    this.dispose();
    this.geometry = geometry;
    for (const mesh of this.meshes) mesh.geometry = geometry;
  }

  dispose() {
    this.geometry.dispose();
  }
}

/** A copy of one shape for each row. Only new rows go to the graphics card. */
export class Copies extends Layer {
  private buffer?: InstancedInterleavedBuffer;
  private shape?: BufferGeometry;
  private sent = { count: 0, revision: 0 };

  /** @param columns For each input of the vertex shader, where it begins in a row and how many numbers it has. */
  constructor(
    look: Look,
    scenes: { lit: Scene; casters: Scene },
    private readonly columns: Record<string, [number, number]>,
  ) {
    super(look, scenes);
  }

  /** Null hides the layer. */
  draw(shape: BufferGeometry, rows: Rows | null) {
    if (rows?.count) this.send(shape, rows);
    this.show(!!rows?.count);
  }

  private send(shape: BufferGeometry, rows: Rows) {
    const unchanged = rows.revision === this.sent.revision ? this.sent.count : 0;
    if (this.buffer?.array !== rows.data || shape !== this.shape) {
      this.shape = shape;
      this.buffer = new InstancedInterleavedBuffer(rows.data, rows.width);
      this.replace(new InstancedBufferGeometry().copy(shape as InstancedBufferGeometry));
      for (const [name, [start, size]] of Object.entries(this.columns)) {
        this.geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, size, start));
      }
    } else if (rows.count > unchanged) {
      this.buffer.addUpdateRange(unchanged * rows.width, (rows.count - unchanged) * rows.width);
      this.buffer.needsUpdate = true;
    }
    (this.geometry as InstancedBufferGeometry).instanceCount = rows.count;
    this.sent = { count: rows.count, revision: rows.revision };
  }
}

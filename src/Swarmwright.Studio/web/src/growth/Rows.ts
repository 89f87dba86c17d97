/** The step of the removal of a part that still stands. */
export const never = 1e30;

/** Rows of numbers, laid out as the graphics card reads them. */
export class Rows {
  data: Float32Array;
  count = 0;
  /** Rises when a row that was already there changes. */
  revision = 0;

  constructor(readonly width: number) {
    this.data = new Float32Array(width * 64);
  }

  /** Returns where the new row begins in `data`, which may be a new array. */
  add(): number {
    if ((this.count + 1) * this.width > this.data.length) {
      const larger = new Float32Array(this.data.length * 2);
      larger.set(this.data);
      this.data = larger;
    }
    return this.count++ * this.width;
  }
}

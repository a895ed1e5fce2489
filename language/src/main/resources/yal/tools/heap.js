/** @typedef {[event: string, cell: number, other: number]} HeapEvent */
/** @typedef {"free" | "used" | "new" | "marked" | "freed" | "left" | "arrived"} Look */

/** The state of every cell, worked out by replaying what the collector reported. */
// biome-ignore lint/correctness/noUnusedVariables: page.js uses it, in the same script element.
class HeapModel {
  /** @type {Map<number, Look>} */
  cells = new Map();
  /** @type {Map<number, Look>} */
  aside = new Map();
  /** @type {Map<number, number>} */
  counts = new Map();

  /**
   * Lets the highlights of the last moment fade. Those of a collection last until it is over.
   * @param {boolean} collecting
   * @param {boolean} keepsMarks
   */
  age(collecting, keepsMarks) {
    for (const [cell, look] of this.cells) {
      if (look === "new" || (!collecting && look === "arrived")) this.cells.set(cell, "used");
      if (!collecting && look === "marked" && !keepsMarks) this.cells.set(cell, "used");
      if (!collecting && (look === "freed" || look === "left")) this.cells.delete(cell);
    }
  }

  /** @param {HeapEvent} event */
  apply([event, cell, other]) {
    if (event === "ALLOCATED") this.cells.set(cell, "new");
    if (event === "MARKED") this.cells.set(cell, "marked");
    if (event === "UNMARKED") this.cells.set(cell, "used");
    if (event === "FREED") this.cells.set(cell, "freed");
    if (event === "COUNTED") this.counts.set(cell, other);
    if (event === "MOVED" || event === "COPIED_ASIDE") {
      this.cells.set(cell, "left");
      (event === "MOVED" ? this.cells : this.aside).set(other, "arrived");
    }
    if (event === "CLEARED") this.clear(cell, other);
    if (event === "FLIPPED") [this.cells, this.aside] = [this.aside, new Map()];
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  clear(from, to) {
    for (const [cell, look] of this.cells) {
      if (cell >= from && cell < to && look !== "left") this.cells.set(cell, "freed");
    }
  }
}

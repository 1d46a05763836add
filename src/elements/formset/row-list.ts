export interface Entry {
  /** The index in the names of its fields. */
  readonly index: string;
  /** Whether the server must be told of its removal, so that it stays in the form. */
  readonly isSaved: boolean;
  isRemoved: boolean;
}

export const isSubmitted = (row: Entry): boolean => row.isSaved || !row.isRemoved;

/** A formset's rows in order. Removed rows stay among them, which keeps their place for Undo. */
export class RowList<Row extends Entry> {
  #all: Row[] = [];
  #removals: Row[] = [];
  #highest = -1;

  get all(): readonly Row[] {
    return this.#all;
  }

  get live(): Row[] {
    return this.#all.filter((row) => !row.isRemoved);
  }

  get submitted(): Row[] {
    return this.#all.filter(isSubmitted);
  }

  /** The removed rows, in the order that they went. */
  get removals(): readonly Row[] {
    return this.#removals;
  }

  get lastRemoved(): Row | undefined {
    return this.#removals.at(-1);
  }

  /** An index that no row has ever had. */
  get freshIndex(): string {
    return String(this.#highest + 1);
  }

  /** Makes sure that no new row gets an index below this one. */
  reserveBelow(index: number): void {
    this.#highest = Math.max(this.#highest, index - 1);
  }

  /** @param removals - The order of removal, where it is not the one that is known. */
  replace(rows: readonly Row[], removals: readonly Row[] = this.#removals): void {
    this.#all = [];
    for (const row of rows) this.add(row);
    const removed = rows.filter((row) => row.isRemoved);
    const earlier = removals.filter((row) => removed.includes(row));
    this.#removals = [...new Set([...earlier, ...removed])];
  }

  add(row: Row): void {
    this.#all.push(row);
    this.#highest = Math.max(this.#highest, Number(row.index) || 0);
  }

  remove(row: Row): void {
    row.isRemoved = true;
    this.#removals.push(row);
  }

  undo(): void {
    this.#removals.pop()!.isRemoved = false;
  }

  /** Makes a live row the one at `position` among the live rows. */
  move(row: Row, position: number): void {
    const target = this.#all.indexOf(this.live[position]);
    this.#all.splice(this.#all.indexOf(row), 1);
    this.#all.splice(target, 0, row);
  }

  /** The index that each unsaved row needs, for there to be no gap from `first` on. */
  gaplessIndexes(first: number): [row: Row, index: string][] {
    return this.live.filter((row) => !row.isSaved).map((row, at) => [row, String(first + at)]);
  }
}

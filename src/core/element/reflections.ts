/**
 * The attributes that an element wrote to reflect its properties, such as `open` after
 * `showModal()`. A morph removes them, because the server's markup lacks them, and that must not
 * close a dialog. If a script removes one, the removal counts.
 */
export class Reflections {
  readonly #written = new Set<string>();
  /** Those that have gone since the last update, with their values. */
  readonly #removed = new Map<string, string>();

  noteChange(name: string, old: string | null, value: string | null, isOwn: boolean): void {
    const wasWritten = this.#written.delete(name);
    if (value === null && !isOwn && wasWritten) this.#removed.set(name, old ?? '');
    if (value !== null && isOwn) this.#written.add(name);
  }

  /** A property that is assigned after the morph keeps its new value. */
  noteAssignment(name: string): void {
    this.#removed.delete(name);
  }

  /** The attributes that were removed since the last call. */
  takeRemoved(): [name: string, value: string][] {
    const removed = [...this.#removed];
    this.#removed.clear();
    return removed;
  }
}

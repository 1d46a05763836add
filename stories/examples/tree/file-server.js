import { ConflictError } from 'cleat-ui';
import { latency } from '../shared/latency.js';

/** A server in miniature. It keeps flat rows, as a database would, and refuses to drop locked ones. */
export class FileServer {
  #rows = [
    { id: 1, parentId: null, label: 'Contracts' },
    { id: 2, parentId: 1, label: 'Lease.pdf', locked: true },
    { id: 3, parentId: 1, label: 'Draft.pdf' },
    { id: 4, parentId: null, label: 'Invoices' },
    { id: 5, parentId: 4, label: 'January.pdf' },
    { id: 6, parentId: 4, label: 'February.pdf' },
    { id: 7, parentId: null, label: 'Notes.txt' },
  ];
  #trash = new Map();
  #savedKeys = new Set();

  get rows() {
    return structuredClone(this.#rows);
  }

  /** Answers with those of these ids that may go, and the labels of the locks that keep the others. */
  async checkRemoval(ids) {
    await latency();
    const locksAt = (id) =>
      this.#rows.flatMap((row) => {
        if (row.id === id) return row.locked ? [row.label] : [];
        return row.parentId === id ? locksAt(row.id) : [];
      });
    return {
      allowed: ids.filter((id) => locksAt(id).length === 0),
      locked: [...new Set(ids.flatMap(locksAt))],
    };
  }

  /** Stores all of the changes or none. A key that has been saved changes nothing again. */
  async save(changes, key) {
    await latency();
    if (this.#savedKeys.has(key)) return;
    const find = (id) => this.#rows.find((row) => row.id === id);
    const isAsSeen = ({ id, from }) =>
      from ? find(id)?.parentId === from.parent && find(id).label === from.label : !find(id);
    const stale = changes.filter((change) => !isAsSeen(change));
    if (stale.length > 0) {
      const current = structuredClone(stale.flatMap(({ id }) => find(id) ?? []));
      throw new ConflictError('Someone else has changed this.', { current });
    }
    this.#apply(changes);
    this.#savedKeys.add(key);
  }

  #apply(changes) {
    for (const { id } of changes) {
      const at = this.#rows.findIndex((row) => row.id === id);
      if (at >= 0) this.#trash.set(id, this.#rows.splice(at, 1)[0]);
    }
    for (const { id, to } of changes.filter((change) => change.to)) {
      const follower = this.#rows.filter((row) => row.parentId === to.parent)[to.index];
      const row = { ...this.#trash.get(id), parentId: to.parent, label: to.label };
      this.#rows.splice(follower ? this.#rows.indexOf(follower) : this.#rows.length, 0, row);
      this.#trash.delete(id);
    }
  }

  /** Every path that can be reached, one on each line. */
  listing(parentId = null, prefix = '') {
    return this.#rows
      .filter((row) => row.parentId === parentId)
      .map(({ id, label }) => `${prefix}${label}\n${this.listing(id, `${prefix}${label}/`)}`)
      .join('');
  }
}

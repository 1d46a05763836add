// A server for a tree's `source`, written in the plainest way. Tests decide when and whether it answers.
import { ConflictError, UserError } from '../../src/services/errors/index.js';
import { deferred } from '../support/mount.js';

export class ModelServer {
  /** Every call, as `{ type, ...request }`. */
  requests = [];
  /** While `isHolding`, the answers that are written and have yet to be sent. */
  held = [];
  isHolding = false;
  /** What the next save does: `refuse`, `fail-before` or `fail-after` it has stored the changes. */
  nextSave;
  givesIds = true;
  /** Whether it answers with a conflict if a field no longer has the value that a change comes `from`. */
  checksFrom = false;
  /** The changes that it has stored, in order. */
  stored = [];

  #records = new Map();
  #children = new Map([[null, []]]);
  #created = 0;
  #replies = new Map();

  /** @param items - Nested as for `items`. */
  constructor(items) {
    for (const item of items) this.add(item, null);
  }

  source = {
    children: (request) => this.#answer('children', request, () => this.page(request)),
    locate: (request) => this.#answer('locate', request, () => this.#locate(request)),
    save: (request) => this.#answer('save', request, () => this.#save(request)),
  };

  requestsOf(type) {
    return this.requests.filter((request) => request.type === type);
  }

  get(id) {
    return this.#records.get(id);
  }

  /** The ids that are in the tree, in the stored order. */
  idsUnder(parent = null) {
    return (this.#children.get(parent) ?? []).filter((id) => !this.get(id).isDeleted);
  }

  allIds(parent = null) {
    return this.idsUnder(parent).flatMap((id) => [id, ...this.allIds(id)]);
  }

  isFolder(id) {
    return this.#children.has(id);
  }

  pathTo(id) {
    return id === null ? [] : [...this.pathTo(this.get(id).parent), id];
  }

  has(id) {
    return this.#records.has(id) && this.pathTo(id).every((it) => !this.get(it).isDeleted);
  }

  add({ children, ...fields }, parent, before = null) {
    this.#records.set(fields.id, { fields, parent });
    if (children) this.#children.set(fields.id, []);
    this.#insert(fields.id, parent, before);
    for (const child of children ?? []) this.add(child, fields.id);
  }

  delete(id) {
    this.get(id).isDeleted = true;
  }

  move(id, parent, before = null) {
    const siblings = this.#children.get(this.get(id).parent);
    siblings.splice(siblings.indexOf(id), 1);
    this.get(id).parent = parent;
    this.#insert(id, parent, before);
  }

  /** A folder's items as one page of any size would list them. */
  list(parent, sort, filter) {
    const matches = (id) => this.get(id).fields.label.includes(filter);
    const holdsMatch = (id) => this.allIds(id).some(matches);
    let ids = this.idsUnder(parent);
    if (filter) ids = ids.filter((id) => matches(id) || holdsMatch(id));
    if (sort) {
      const valueOf = (id) => this.get(id).fields[sort.key] ?? 0;
      const sign = sort.direction === 'ascending' ? 1 : -1;
      ids = ids.toSorted(
        (a, b) => sign * (valueOf(a) > valueOf(b) ? 1 : valueOf(a) < valueOf(b) ? -1 : 0),
      );
    }
    return ids.map((id) => ({
      ...this.get(id).fields,
      ...(this.isFolder(id) && { lazy: true, descendants: this.allIds(id).length }),
      ...(filter && !matches(id) && { match: false }),
    }));
  }

  page({ parent, offset, limit, sort, filter }) {
    const all = this.list(parent, sort, filter);
    return { items: all.slice(offset, offset + limit), total: all.length };
  }

  /** Sends a held answer, or makes it fail. */
  release(position = 0, error = undefined) {
    const [{ send, reject }] = this.held.splice(position, 1);
    if (error) reject(error);
    else send();
  }

  releaseAll() {
    this.isHolding = false;
    while (this.held.length > 0) this.release();
  }

  #insert(id, parent, before) {
    const siblings = this.#children.get(parent);
    siblings.splice(siblings.includes(before) ? siblings.indexOf(before) : siblings.length, 0, id);
  }

  /** The answer is written when the request comes, so one that is held grows old. */
  #answer(type, request, write) {
    this.requests.push({ type, ...request });
    const { promise, resolve, reject } = deferred();
    let send;
    try {
      const answer = write();
      send = () => resolve(answer);
    } catch (error) {
      send = () => reject(error);
    }
    if (this.isHolding) this.held.push({ type, request, send, reject });
    else send();
    return promise;
  }

  #locate({ ids, sort }) {
    const indexOf = (id) =>
      this.list(this.get(id).parent, sort, '').findIndex((it) => it.id === id);
    return ids
      .map((id) => [id, Number(id)].find((it) => this.has(it)))
      .filter((id) => id !== undefined)
      .map((id) => ({
        id,
        label: this.get(id).fields.label,
        path: this.pathTo(id).map((it) => ({ id: it, index: indexOf(it) })),
      }));
  }

  #save({ changes, key }) {
    const outcome = this.nextSave;
    this.nextSave = undefined;
    if (outcome === 'refuse') throw new UserError('That is locked.');
    if (outcome === 'fail-before') throw new Error('The line was cut.');
    if (this.#replies.has(key)) return this.#replies.get(key);
    const isPossible = ({ id, op, to }) =>
      (op === 'create' || op === 'restore' || this.has(id)) &&
      (op === 'update' ||
        !to ||
        to.parent === null ||
        (this.has(to.parent) && !this.pathTo(to.parent).includes(id)));
    if (!changes.every(isPossible)) throw new UserError('Someone else has changed that.');
    const fieldsOf = (side) => Object.entries(side.fields ?? { label: side.label });
    const isStale = ({ id, op, from }) =>
      op === 'update' &&
      fieldsOf(from).some(([name, seen]) => (this.get(id).fields[name] ?? null) !== seen);
    const current = this.checksFrom ? changes.filter(isStale) : [];
    if (current.length > 0)
      throw new ConflictError('', {
        current: current.map(({ id }) => ({ ...this.get(id).fields })),
      });

    const ids = {};
    this.stored.push(...changes);
    for (const { id, op, to } of changes) {
      if (op === 'create')
        this.add({ ...to.fields, id: (ids[id] = `made-${++this.#created}`) }, to.parent, to.before);
      else if (op === 'remove') this.delete(id);
      else if (op === 'update')
        Object.assign(this.get(id).fields, to.fields ?? { label: to.label });
      else {
        this.get(id).isDeleted = false;
        this.move(id, to.parent, to.before);
      }
    }
    this.#replies.set(key, this.givesIds ? { ids } : undefined);
    if (outcome === 'fail-after') throw new Error('The line was cut.');
    return this.#replies.get(key);
  }
}

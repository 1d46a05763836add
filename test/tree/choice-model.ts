/** Every item of nested data, with the ids above it, in tree order. */
export function flatten(items, above = []) {
  return items.flatMap((item) => [
    { id: item.id, item, above },
    ...flatten(item.children ?? [], [...above, item.id]),
  ]);
}

/**
 * What a person has chosen, and what a tree must therefore show, submit and remove. It is slow and
 * plain: sets of ids, and definitions that recurse. It is told the items after each change.
 */
export class ChoiceModel {
  items = [];
  open = new Set();
  query = '';
  sort = null;
  chosen = new Set();
  /** Chosen ids that are not loaded. */
  awaited = new Set();
  unloaded = new Set();
  /** Unloaded folders that were unticked. */
  cleared = new Set();

  constructor({ mode, cascade, isField }) {
    Object.assign(this, { mode, cascade, isField });
    this.cascades = mode === 'checkbox' && cascade !== 'off';
    this.keepsHidden = mode !== 'multiple' || isField;
  }

  use(items) {
    this.items = items;
    this.entries = new Map(flatten(items).map((entry) => [entry.id, entry]));
  }

  get ids() {
    return [...this.entries.keys()];
  }

  has = (id) => this.entries.has(id);
  above = (id) => this.entries.get(id).above;
  children = (id) => (this.entries.get(id).item.children ?? []).map((item) => item.id);
  below = (id) => this.children(id).flatMap((child) => [child, ...this.below(child)]);
  isEnabled = (id) => !this.entries.get(id).item.disabled;

  matches = (id) => this.entries.get(id).item.label.includes(this.query);
  hasMatchBelow = (id) => Boolean(this.query) && this.below(id).some(this.matches);
  isContext = (id) => this.hasMatchBelow(id) && !this.matches(id);
  isWholeMatch = (id) => this.matches(id) && !this.hasMatchBelow(id);

  isLeftByFilter = (id) =>
    this.matches(id) || this.hasMatchBelow(id) || this.above(id).some(this.isWholeMatch);

  isRow = (id) => this.isLeftByFilter(id) && this.above(id).every((it) => this.open.has(it));

  inOrder(items = this.items) {
    const sign = { ascending: 1, descending: -1 }[this.sort] ?? 0;
    return items
      .toSorted((a, b) => sign * a.label.localeCompare(b.label))
      .flatMap((item) => [item.id, ...this.inOrder(item.children ?? [])]);
  }

  rows = () => this.inOrder().filter(this.isRow);

  isTicked = (id) => {
    if (this.chosen.has(id)) return true;
    if (!this.cascades || !this.isEnabled(id) || this.unloaded.has(id)) return false;
    return this.children(id).length > 0 && this.children(id).every(this.isTicked);
  };

  boxOf(id) {
    if (this.isTicked(id)) return 'true';
    return this.cascades && this.below(id).some(this.isTicked) ? 'mixed' : 'false';
  }

  reportedAndLoaded() {
    const ticked = this.inOrder().filter(this.isTicked);
    if (!this.cascades || this.cascade === 'all') return ticked;
    if (this.cascade === 'leaves')
      return ticked.filter((id) => this.isStandIn(id) || this.children(id).length === 0);
    const speaksForAll = (id) => [id, ...this.below(id)].every(this.isTicked);
    return ticked.filter(
      (id) => this.isStandIn(id) || (speaksForAll(id) && !this.above(id).some(speaksForAll)),
    );
  }

  /** A ticked folder that is reported until what belongs in its place has loaded. */
  isStandIn = (id) =>
    this.cascades &&
    this.unloaded.has(id) &&
    this.chosen.has(id) &&
    (this.cascade === 'leaves' || (this.cascade === 'top' && !this.below(id).every(this.isTicked)));

  submitted = () => (this.isField ? this.reported().filter((id) => !this.isStandIn(id)) : []);

  reported = () => [...this.reportedAndLoaded(), ...(this.keepsHidden ? this.awaited : [])];
  outOfSight = () => this.reported().filter((id) => !this.has(id) || !this.isRow(id));

  /** What Remove takes. */
  taken = () => this.ids.filter((id) => [id, ...this.above(id)].some(this.isTicked));

  takenUnseen() {
    const isUnseen = (id) => {
      const match = this.above(id).findIndex(this.isWholeMatch);
      if (match < 0) return !this.isLeftByFilter(id);
      const folders = this.above(id).slice(match);
      return !folders.every((it) => this.open.has(it));
    };
    return this.query ? this.taken().filter(isUnseen) : [];
  }

  set(ids, isChosen, isAssigned = false) {
    if (this.mode === 'none') return;
    if (this.mode === 'single' && isChosen && ids.length > 0) this.clear();
    const named = this.mode === 'single' && isChosen ? ids.slice(0, 1) : ids;
    const reached = this.cascades ? named.flatMap(this.below).filter(this.isEnabled) : [];
    for (const id of [...named.filter((it) => isAssigned || this.isEnabled(it)), ...reached]) {
      this.chosen[isChosen ? 'add' : 'delete'](id);
      if (!isChosen) this.breakUpAbove(id);
    }
    for (const id of this.cascades ? named.concat(named.flatMap(this.below)) : []) {
      if (this.unloaded.has(id)) this.cleared[isChosen ? 'delete' : 'add'](id);
    }
  }

  breakUpAbove(id) {
    if (this.cascades) for (const folder of this.above(id)) this.chosen.delete(folder);
  }

  clear() {
    for (const set of [this.chosen, this.awaited, this.cleared]) set.clear();
  }

  matchesBelow = (id) => this.below(id).filter((it) => this.isWholeMatch(it) && this.isEnabled(it));

  click(id, adds) {
    if (!this.isEnabled(id)) return;
    if (!adds && this.mode !== 'checkbox') {
      this.clear();
      return this.set([id], true);
    }
    const ids = this.cascades && this.hasMatchBelow(id) ? this.matchesBelow(id) : [id];
    this.set(ids, !ids.every(this.isTicked));
  }

  chooseRows(ids) {
    const takes = (id) => (this.cascades && this.hasMatchBelow(id) ? this.matchesBelow(id) : id);
    this.set(ids.filter((id) => this.isEnabled(id) && !this.isContext(id)).flatMap(takes), true);
  }

  range(from, to, adds) {
    if (this.mode === 'single' || this.mode === 'none') return this.click(to, false);
    const rows = this.rows();
    const ends = [rows.indexOf(from), rows.indexOf(to)];
    if (!adds && this.mode === 'multiple') this.clear();
    this.chooseRows(rows.slice(Math.min(...ends), Math.max(...ends) + 1));
  }

  selectAll() {
    if (this.mode === 'multiple') {
      this.set(this.rows().filter(this.isContext), false);
      this.chooseRows(this.rows());
    } else if (this.mode === 'checkbox') {
      const isTaken = this.cascades ? this.isWholeMatch : this.matches;
      const matches = this.ids.filter((id) => isTaken(id) && this.isEnabled(id));
      this.set(matches, true);
    }
  }

  assign(ids) {
    const now = this.reported();
    const awaitsUnreported = !this.keepsHidden && this.awaited.size > 0;
    const isEcho = ids.length === now.length && ids.every((id) => now.includes(id));
    if (isEcho && !awaitsUnreported) return;
    const behind = (id) => this.below(id).filter((it) => this.chosen.has(it));
    const isDerived = (id) => this.isTicked(id) && !this.chosen.has(id);
    const loaded = ids.filter(this.has).flatMap((id) => (isDerived(id) ? behind(id) : id));
    this.clear();
    this.set(loaded, true, true);
    const room = { none: 0, single: 1 - this.chosen.size }[this.mode] ?? Infinity;
    this.awaited = new Set(ids.filter((id) => !this.has(id)).slice(0, room));
  }

  /** A plain selection lets go of rows that are hidden. */
  settle() {
    if (this.keepsHidden) return;
    for (const id of this.chosen) if (!this.isRow(id)) this.chosen.delete(id);
  }

  /** No enabled item is unchosen in a folder that stands for all that it holds. */
  repair() {
    for (const id of this.ids)
      if (this.isEnabled(id) && !this.chosen.has(id)) this.breakUpAbove(id);
  }

  /** Takes new items from a load or the application. With `mayLoad`, those that went may return. */
  receive(items, unloaded, mayLoad) {
    const before = this.entries ?? new Map();
    const isImplied = (id) =>
      this.cascades && this.chosen.has(this.above(id).at(-1)) && this.isEnabled(id);
    const kept = new Set(flatten(items).map(({ id }) => id));
    const gone = [...before.keys()].filter((id) => this.chosen.has(id) && !kept.has(id));
    for (const id of gone) if (mayLoad && !isImplied(id)) this.awaited.add(id);
    for (const id of gone) this.chosen.delete(id);
    this.use(items);
    this.unloaded = unloaded;

    const isInCleared = (id) => this.above(id).some((it) => this.cleared.has(it));
    const newcomers = this.ids.filter((id) => !before.has(id));
    const arrived = newcomers.filter((id) => this.awaited.delete(id));
    const wanted = arrived.filter((id) => !isInCleared(id) || !this.isEnabled(id));
    for (const id of newcomers) {
      const isInChosen = this.cascades && this.above(id).some((it) => this.chosen.has(it));
      if (isInChosen && this.isEnabled(id)) this.chosen.add(id);
    }
    const isFresh = (id) => !this.above(id).some((it) => this.cleared.has(it) && unloaded.has(it));
    const heirs = this.ids.filter((id) => unloaded.has(id) && isInCleared(id) && isFresh(id));
    for (const id of this.ids) if (!unloaded.has(id)) this.cleared.delete(id);
    for (const id of heirs) this.cleared.add(id);
    this.repair();
    this.set(wanted, true, true);
  }
}

/** A tree as nested arrays and sets, slow and plain, to check the real state against. */
export class NaiveTree {
  open = new Set();
  selected = new Set();
  focus = undefined;
  anchor = undefined;
  past = [];
  future = [];
  query = '';
  openUnfiltered = undefined;
  aboveMatch = new Set();
  matched = new Set();

  constructor(items) {
    this.items = structuredClone(items);
    for (const { item } of this.all()) if (item.children && item.expanded) this.open.add(item.id);
  }

  all(list = this.items, above = []) {
    return list.flatMap((item) => [
      { item, id: item.id, list, above },
      ...this.all(item.children ?? [], [...above, item.id]),
    ]);
  }

  get(id) {
    return this.all().find((entry) => entry.id === id);
  }

  matches = (item) => item.label.includes(this.query);
  leadsToMatch = (item) => this.all([item]).some((entry) => this.matches(entry.item));
  isSifted = (item) => Boolean(this.query && item.children?.some(this.leadsToMatch));
  isContext = (id) => this.isSifted(this.get(id).item) && !this.matches(this.get(id).item);

  /** A folder with no match below it shows all that it holds. */
  isKept = (item) => {
    if (this.leadsToMatch(item)) return true;
    const parent = this.get(this.get(item.id).above.at(-1));
    return Boolean(parent && !this.isSifted(parent.item));
  };

  rows() {
    return this.all()
      .filter(({ above }) => above.every((id) => this.open.has(id)))
      .filter(
        ({ id, above }) =>
          !this.query || [id, ...above].every((it) => this.isKept(this.get(it).item)),
      )
      .map(({ id }) => id);
  }

  /** `aria-posinset` and `aria-setsize`. */
  position(id) {
    const siblings = this.get(id).list.filter(this.isKept);
    return [siblings.findIndex((item) => item.id === id) + 1, siblings.length];
  }

  selectedIds() {
    return this.all()
      .map(({ id }) => id)
      .filter((id) => this.selected.has(id));
  }

  topmost(ids) {
    return this.all().filter(
      ({ id, above }) => ids.includes(id) && !above.some((other) => ids.includes(other)),
    );
  }

  settle() {
    const rows = this.rows();
    this.selected = new Set([...this.selected].filter((id) => rows.includes(id)));
    if (!rows.includes(this.anchor)) this.anchor = undefined;
    const focused = this.get(this.focus);
    if (!focused || rows.includes(this.focus)) return;
    const nearest = [...focused.above, this.focus].find((id) => !this.open.has(id));
    this.focus = rows.includes(nearest) ? nearest : undefined;
  }

  /** A folder closes when it first matches, and opens when it first holds a match. */
  refilter() {
    for (const { id, item } of this.query ? this.all() : []) {
      const isMatch = this.matches(item);
      if (isMatch && !this.matched.has(id) && !this.aboveMatch.has(id)) this.open.delete(id);
      if (!isMatch && this.matched.has(id) && this.isContext(id)) this.selected.delete(id);
      this.matched[isMatch ? 'add' : 'delete'](id);
    }
    const holders = this.all().filter(({ item }) => this.isSifted(item));
    for (const { id } of holders) if (!this.aboveMatch.has(id)) this.open.add(id);
    for (const { id } of this.all()) this.aboveMatch.delete(id);
    for (const { id } of holders) this.aboveMatch.add(id);
    this.settle();
  }

  filter(query) {
    if (this.query) this.open = new Set(this.openUnfiltered);
    else this.openUnfiltered = new Set(this.open);
    this.query = query;
    this.aboveMatch.clear();
    this.matched.clear();
    for (const id of this.selected) if (this.isContext(id)) this.selected.delete(id);
    this.refilter();
  }

  setOpen(ids, isOpen) {
    for (const id of ids.filter((it) => this.get(it).item.children)) {
      this.open[isOpen ? 'add' : 'delete'](id);
    }
    this.settle();
  }

  select(ids) {
    const entries = ids.map((id) => this.get(id)).filter(Boolean);
    const rows = this.rows();
    for (const { id, above } of entries) {
      if (!rows.includes(id)) above.forEach((folder) => this.open.add(folder));
    }
    this.selected = new Set(entries.map(({ id }) => id));
    this.settle();
  }

  isEnabled = (id) => !this.get(id).item.disabled;

  click(id, adds) {
    this.focus = this.anchor = id;
    if (!this.isEnabled(id)) return;
    if (!adds) this.selected = new Set([id]);
    else if (!this.selected.delete(id)) this.selected.add(id);
  }

  shiftClick(id, adds) {
    this.anchor ??= this.focus ?? id;
    const rows = this.rows();
    const [from, to] = [rows.indexOf(this.anchor), rows.indexOf(id)].sort((a, b) => a - b);
    const range = rows
      .slice(from, to + 1)
      .filter((it) => this.isEnabled(it) && !this.isContext(it));
    this.selected = new Set([...(adds ? this.selected : []), ...range]);
    this.focus = id;
  }

  selectAll() {
    for (const id of this.rows()) {
      if (this.isContext(id)) this.selected.delete(id);
      else if (this.isEnabled(id)) this.selected.add(id);
    }
  }

  #memento(ids) {
    return { items: structuredClone(this.items), selected: this.selectedIds(), ids };
  }

  /** Runs `change`, and moves focus as an edit of `ids` does. */
  #change(ids, change, restoredSelection) {
    const before = this.all().map(({ id }) => id);
    change();
    const isRemoval = !this.get(ids[0]);
    const focus = isRemoval ? (this.focus ?? ids.at(-1)) : this.focus;
    this.refilter();
    if (restoredSelection) this.select(restoredSelection);
    const rows = this.rows();
    if (isRemoval && !this.get(focus)) {
      const at = before.indexOf(focus);
      const candidates = [...before.slice(at), ...before.slice(0, at).reverse()];
      this.focus = this.anchor = candidates.find((id) => rows.includes(id));
    } else if (isRemoval) {
      this.focus = focus;
      this.anchor ??= focus;
      this.settle();
    } else if (restoredSelection && rows.includes(ids[0])) this.focus = this.anchor = ids[0];
  }

  #edit(ids, change) {
    this.past.push(this.#memento(ids));
    this.future = [];
    this.#change(ids, change);
  }

  #takeOut(entries) {
    for (const { item, list } of entries) list.splice(list.indexOf(item), 1);
  }

  remove(ids) {
    const tops = this.topmost(ids);
    this.#edit(
      tops.map(({ id }) => id),
      () => this.#takeOut(tops),
    );
  }

  rename(id, label) {
    this.#edit([id], () => (this.get(id).item.label = label));
  }

  move(ids, parent, index) {
    const tops = this.topmost(ids);
    const list = parent === null ? this.items : this.get(parent).item.children;
    this.#edit(
      tops.map(({ id }) => id),
      () => {
        this.#takeOut(tops);
        list.splice(index, 0, ...tops.map(({ item }) => item));
      },
    );
  }

  step(direction) {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const { items, selected, ids } = from.pop();
    to.push(this.#memento(ids));
    this.#change(ids, () => (this.items = items), selected);
  }
}

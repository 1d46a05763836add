export const FAN_OUT = 10;

/** One item in a hundred has this word in its label. */
export const QUERY = 'report';

export const idOf = (number) => `n${number}`;
export const isMatch = (number) => number % 100 === 7;
export const parentOf = (number) => Math.floor((number - 1) / FAN_OUT);
export const labelOf = (number) => `Item ${number}${isMatch(number) ? ` ${QUERY}` : ''}`;
export const numberOf = (id) => Number(id.slice(1));
export const numberIn = (label) => Number(label.split(' ')[1]);

/** Items numbered level by level, so that the children of 1 are 11 to 20. */
export class Data {
  constructor(size, keys = { id: 'id', label: 'label' }) {
    this.size = size;
    const itemsUnder = (parent) => {
      const items = [];
      for (let n = parent * FAN_OUT + 1; n <= Math.min(size, (parent + 1) * FAN_OUT); n++) {
        const item = { [keys.id]: idOf(n), [keys.label]: labelOf(n) };
        items.push(this.isFolder(n) ? { ...item, children: itemsUnder(n) } : item);
      }
      return items;
    };
    // Through JSON, so that it is laid out in memory as a server's answer would be.
    this.items = JSON.parse(JSON.stringify(itemsUnder(0)));

    /** The number of the last row, once all are expanded. */
    this.last = FAN_OUT;
    while (this.isFolder(this.last)) this.last = Math.min(size, (this.last + 1) * FAN_OUT);

    /** A ninth of the leaves, the last row among them. */
    this.doomedIds = [];
    for (let n = 1; n <= size; n++) if (this.isDoomed(n)) this.doomedIds.push(idOf(n));
  }

  isFolder(number) {
    return number * FAN_OUT < this.size;
  }

  isDoomed(number) {
    return !this.isFolder(number) && number % 9 === this.last % 9;
  }

  /** A leaf that the filter matches, from the middle of the deepest level. */
  matchingLeaf() {
    let number = Math.floor(this.size / 2);
    while (!isMatch(number)) number++;
    return number;
  }
}

/** A list of items with no children. `fieldsOf(number)` may add fields. */
export const siblings = (size, fieldsOf = () => ({})) =>
  Array.from({ length: size }, (_, i) => ({
    id: idOf(i + 1),
    label: labelOf(i + 1),
    ...fieldsOf(i + 1),
  }));

/** Counts the items, but not those inside a folder that fails `isOpen`. */
export function countItems(items, isOpen = () => true) {
  let count = items.length;
  for (const item of items) {
    if (item.children && isOpen(item)) count += countItems(item.children, isOpen);
  }
  return count;
}

/** For the peers that leave it to the application: the items that pass `keeps`, in copies. */
export function prune(items, keeps) {
  const kept = [];
  for (const item of items) {
    const pruned = item.children ? { ...item, children: prune(item.children, keeps) } : item;
    if (keeps(pruned)) kept.push(pruned);
  }
  return kept;
}

export const passesFilter = ({ label, children }) =>
  children?.length > 0 || label.toLowerCase().includes(QUERY);

/** Calls `visit` for every item. */
export function walk(items, visit) {
  for (const item of items) {
    visit(item);
    if (item.children) walk(item.children, visit);
  }
}

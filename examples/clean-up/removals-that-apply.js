/** Every item, with each folder before what it holds. */
function flatten(items) {
  const all = [...items];
  for (const item of all) item.children?.forEach((child) => all.push(child));
  return all;
}

/** A file and a folder may have the same id in two listings, but they are not the same thing. */
const keyOf = ({ id, children }) => (children ? `${id}/` : id);

/**
 * The ids in a new listing that were removed from the old one. A folder that has gained a file
 * stays, with that file, because nobody chose to remove it.
 */
export function removalsThatApply(oldItems, isRemoved, newItems) {
  const removed = new Set(
    flatten(oldItems)
      .filter(({ id }) => isRemoved(id))
      .map(keyOf),
  );
  const ids = new Set();
  for (const item of flatten(newItems).reverse()) {
    const holdsOnlyRemoved = (item.children ?? []).every(({ id }) => ids.has(id));
    if (removed.has(keyOf(item)) && holdsOnlyRemoved) ids.add(item.id);
  }
  return [...ids];
}

/** `count` items with the ids 1, 2, 3 and so on, in expanded folders of up to 100. */
export function numberedItems(count) {
  let last = 0;
  const level = (depth) => {
    const items = [];
    while (items.length < 100 && last < count) {
      const id = ++last;
      const isFolder = depth < 2;
      items.push(
        isFolder
          ? { id, label: `Folder ${id}`, expanded: true, children: level(depth + 1) }
          : { id, label: `Record ${id}` },
      );
    }
    return items;
  };
  return level(0);
}

// Listings that have more in them than one path on each line.

/** What `rsync --list-only` prints before a path: its mode, size, date and time. */
const RSYNC_COLUMNS = /^([-dlbcps])[-rwxsStT]{9} +[\d,.]+[KMGT]? [\d/]{10} [\d:]{8} /;
const TREE_SUMMARY = /^\d+ director(?:y|ies)(?:, \d+ files?)?$/;

const UNREADABLE = [
  {
    sign: /^[-dlbcps](?:[-r][-w][-xsStT]){3}[.+@]? +\S+ +\S+ /,
    fix: 'columns. Leave out -l or -v',
  },
  { sign: /^(?:[├└]──|[|`]--)\s/, fix: 'a drawing of a tree. Use tree -fi' },
];

/** Leaves only the path on each line, or throws where a line cannot be read for certain. */
export function withoutColumns(lines: readonly string[]): string[] {
  return lines.map((line, at) => {
    const rsync = RSYNC_COLUMNS.exec(line);
    if (rsync) return line.slice(rsync[0].length) + (rsync[1] === 'd' ? '/' : '');
    const unreadable = UNREADABLE.find(({ sign }) => sign.test(line));
    if (unreadable) throw new TypeError(`Line ${at + 1} is not a path: it has ${unreadable.fix}.`);
    return lines[at - 1] === '' && TREE_SUMMARY.test(line) ? '' : line;
  });
}

/** The places of the headings that `ls -R` puts over each folder's names, such as `./src:`. */
export function findHeadings(lines: readonly string[]): Set<number> {
  const headings = new Set<number>();
  for (const [at, line] of lines.entries()) {
    if (line.endsWith(':') && !lines[at - 1]) headings.add(at);
    else if (/\/[^'"’]|^[a-z]:\\/i.test(line)) return new Set();
  }
  // One heading alone may be a drive, or a name that ends in a colon.
  const [first] = headings;
  return headings.size > 1 || /^\W*\.\W*:$|\//.test(lines[first] ?? '') ? headings : new Set();
}

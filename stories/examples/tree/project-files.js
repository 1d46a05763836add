import { itemsFromPaths } from 'cleat-ui';

const PROJECT = `
  docs/guide.md
  docs/images/cover.png
  docs/résumé.pdf
  src/components/button.ts
  src/components/dialog.ts
  src/components/menu.ts
  src/index.ts
  src/styles/theme.css
  test/button.test.ts
  test/fixtures/
  LICENSE
  package.json
  README.md`;

/** A small project's files, with the folders named in `open` expanded. */
export function projectFiles(open = ['src', 'src/components']) {
  const dress = (item) => {
    if (item.children) {
      return { ...item, expanded: open.includes(item.id), children: item.children.map(dress) };
    }
    // Made-up figures that are the same on every visit.
    const seed = [...item.id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 7);
    return { ...item, size: seed * 37, changed: new Date(2025, 0, 1 + (seed % 360)) };
  };
  return itemsFromPaths(PROJECT).map(dress);
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDriver } from '../../e2e/support/driver.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { bundleSize, downloadedSize, gzippedSize } from '../lib/sizes.mjs';

const PAGES = {
  'a tree': `<cleat-tree label="Files" items='[{"label":"a"}]'></cleat-tree>`,
  'a wizard': `<cleat-wizard label="Order"><cleat-wizard-page></cleat-wizard-page></cleat-wizard>`,
  'a message': `<cleat-message text="Hello"></cleat-message>`,
};

export default async function size() {
  const reference = gzippedSize(readFileSync(join(ROOT, 'dist/cleat.min.js')));
  const rows = [];
  const add = (what, cleat) =>
    rows.push({ what, unit: 'KB', cleat, against: '`cleat.min.js`', reference });
  const driver = await startDriver();
  try {
    for (const [what, markup] of Object.entries(PAGES)) {
      add(`The loader, on a page with ${what}`, await downloadedSize(driver, ROOT, markup));
    }
  } finally {
    await driver.quit();
  }
  for (const entry of ['cleat-ui/tree', 'cleat-ui/wizard', 'cleat-ui/format']) {
    add(`\`${entry}\`, bundled`, await bundleSize(entry));
  }
  return rows;
}

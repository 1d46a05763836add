import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDriver } from '../../e2e/support/driver.mjs';
import {
  bundleSize,
  downloadedSize,
  gzippedSize,
  PAGE_BUDGETS,
} from '../../scripts/lib/bundle-size.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';

export default async function size() {
  const whole = gzippedSize(readFileSync(join(ROOT, 'dist/cleat.min.js')));
  const driver = await startDriver();
  const rows = [];
  try {
    for (const { what, budget, markup } of PAGE_BUDGETS) {
      const cleat = await downloadedSize(driver, ROOT, markup);
      rows.push({
        what: `The loader, on a page with ${what}`,
        unit: 'KB',
        cleat,
        against: 'its budget',
        reference: budget,
        atMost: 1,
      });
    }
  } finally {
    await driver.quit();
  }
  for (const entry of ['cleat-ui/tree', 'cleat-ui/wizard', 'cleat-ui/format']) {
    rows.push({
      what: `\`${entry}\`, bundled whole`,
      unit: 'KB',
      cleat: await bundleSize(entry),
      against: '`cleat.min.js`',
      reference: whole,
    });
  }
  return rows;
}

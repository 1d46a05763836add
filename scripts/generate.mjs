// Rewrites the committed files that are made from the source.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AGENT_COPIES, BUILT_AGENT } from './lib/agent-copies.mjs';
import {
  currentApi,
  currentSignatures,
  releasedApi,
  REPORT_FILE,
  SIGNATURES_FILE,
} from './lib/api-report.mjs';
import { HOOKS_PAGE, hooksPage } from './lib/hooks-page.mjs';
import { withApiTables } from './lib/manual-tables.mjs';
import { buildManifest } from './lib/manifest.mjs';
import { pageObjectFiles } from './lib/page-objects/files.mjs';
import { run } from './lib/programs.mjs';
import { filesUnder, ROOT } from './lib/shell.mjs';

for (const [path, text] of await pageObjectFiles()) writeFileSync(join(ROOT, path), text);

run(process.execPath, ['scripts/build.mjs']);

for (const copy of AGENT_COPIES) copyFileSync(join(ROOT, BUILT_AGENT), join(ROOT, copy));

writeFileSync(HOOKS_PAGE, await hooksPage());
const manifest = buildManifest();
for (const page of filesUnder('docs', '.md')) {
  writeFileSync(join(ROOT, page), await withApiTables(page, manifest));
}

// Lines are only ever added, so that the test goes on failing for one that has gone.
const lines = new Set([...releasedApi(), ...(await currentApi())]);
writeFileSync(REPORT_FILE, `${[...lines].sort().join('\n')}\n`);
writeFileSync(SIGNATURES_FILE, currentSignatures());

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import {
  currentApi,
  currentSignatures,
  releasedApi,
  SIGNATURES_FILE,
} from '../../scripts/lib/api-report.mjs';
import { withApiTables } from '../../scripts/lib/manual-tables.mjs';
import { buildManifest, elementsIn } from '../../scripts/lib/manifest.mjs';
import { filesUnder } from '../../scripts/lib/shell.mjs';

const without = (lines, others) => [...lines].filter((line) => !others.has(line));
const [current, released] = [await currentApi(), releasedApi()];

describe('the public API', () => {
  it('has lost nothing that was released', () => {
    assert.deepEqual(without(released, current), []);
  });

  it('has the signatures that were last agreed to', () => {
    const [now, agreed] = [currentSignatures(), readFileSync(SIGNATURES_FILE, 'utf8')].map(
      (text) => new Set(text.split('\n')),
    );
    const advice = 'If no released program breaks, run `npm run generate`.';
    assert.deepEqual([without(agreed, now), without(now, agreed)], [[], []], advice);
  });

  it('is all in the report', () => {
    assert.deepEqual(without(current, released), [], 'To keep these, run `npm run generate`.');
  });
});

describe('the manual', () => {
  const manifest = buildManifest();
  const pages = new Map(filesUnder('docs', '.md').map((it) => [it, readFileSync(it, 'utf8')]));
  const whole = [...pages.values()].join('\n');

  it('has the API of every element, as the manifest gives it', async () => {
    for (const { tagName } of elementsIn(manifest)) {
      assert.ok(whole.includes(`<!-- api ${tagName} -->`), `No page has <${tagName}>.`);
    }
    for (const [page, text] of pages) {
      assert.ok(
        text === (await withApiTables(page, manifest)),
        `Run \`npm run generate\` for ${page}.`,
      );
    }
  });

  it('names every CSS property and message key', () => {
    const names = [...current].flatMap((line) => /^(?:css|message) (.+)/.exec(line)?.[1] ?? []);
    assert.deepEqual(
      names.filter((name) => !whole.includes(`\`${name}\``)),
      [],
    );
  });
});

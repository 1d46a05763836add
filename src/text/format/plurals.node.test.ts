import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { it } from 'node:test';
import { tryCldrSamples } from '../../../test/support/cldr-samples.js';
import { format } from './index.js';

for (const [type, file, least] of [
  ['cardinal', 'plurals', 200],
  ['ordinal', 'ordinals', 100],
]) {
  it(`gives CLDR's ${type} samples their category in every language`, () => {
    const data = createRequire(import.meta.url)(`cldr-core/supplemental/${file}.json`);
    const { locales, outdated, wrong } = tryCldrSamples(data, type);
    assert.deepEqual(wrong, []);
    assert.ok(locales.length - outdated.length >= least, `These have other rules: ${outdated}`);
  });
}

it('reads the locale names of POSIX', () => {
  for (const locale of ['ru_RU.UTF-8', 'sr_RS@latin']) {
    assert.equal(format('{0:count(few: "few", other: "other")}', [3], { locale }), 'few');
  }
});

import { expect } from 'chai';
import { tryCldrSamples } from '../../../test/support/cldr-samples.js';
import { format } from './index.js';

describe('plurals in the browser', () => {
  // WebKit knows the fewest languages, and has an older CLDR.
  for (const [type, file, least] of [
    ['cardinal', 'plurals', 170],
    ['ordinal', 'ordinals', 90],
  ]) {
    it(`gives CLDR's ${type} samples their category in every language`, async () => {
      const response = await fetch(`/node_modules/cldr-core/supplemental/${file}.json`);
      const { locales, outdated, wrong } = tryCldrSamples(await response.json(), type);
      expect(wrong).to.eql([]);
      expect(locales).to.include.members(['cy', 'ga', 'is', 'be']);
      expect(locales.length - outdated.length, `other rules: ${outdated}`).to.be.at.least(least);
    });
  }

  it('follows the case rules of a language, whether or not it has number formats', () => {
    expect(format('{0:uppercase}', ['i'], { locale: 'az' })).to.equal('İ');
  });
});

import { takeTurns } from '../lib/take-turns.mjs';

const PEERS = ['@messageformat/core', 'intl-messageformat', 'i18next'];
const LANGUAGES = { en: 'English', ru: 'Russian' };
const TASKS = {
  distinct: { what: 'A plural, counts that never repeat', turns: 5000, atMost: 1 },
  small: { what: 'A plural, counts below 1,000', turns: 5000, atMost: 1 / 5 },
  compile: { what: 'Compile a plural and call it once', turns: 500, atMost: 1 },
};

export default async function format({ inFreshPage, check }) {
  const rows = [];
  const icuRows = [];
  for (const [task, { what, turns, atMost }] of Object.entries(TASKS)) {
    for (const [locale, language] of Object.entries(LANGUAGES)) {
      const measures = ['cleat', 'fromIcu', ...PEERS].map((library) => [
        library,
        () => inFreshPage('format', 'measure', library, locale, task, check ? 200 : turns),
      ]);
      const figure = await takeTurns(check ? 1 : 3, Object.fromEntries(measures));
      const [fastest] = PEERS.toSorted((a, b) => figure(a) - figure(b));
      rows.push({
        what: `${what}, in ${language}`,
        unit: 'µs',
        cleat: figure('cleat'),
        against: `\`${fastest}\`, the fastest of three`,
        reference: figure(fastest),
        atMost,
      });
      icuRows.push({
        what: `\`fromIcu\`: ${what[0].toLowerCase()}${what.slice(1)}, in ${language}`,
        unit: 'µs',
        cleat: figure('fromIcu'),
        against: '`intl-messageformat`',
        reference: figure('intl-messageformat'),
        atMost: 1,
      });
    }
  }
  return [...rows, ...icuRows];
}

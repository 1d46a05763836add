import assert from 'node:assert/strict';
import { median } from '../lib/report.mjs';

export default async function form({ inFreshPage, check }) {
  const keys = check ? 2 : 100;

  async function timeOf(rows) {
    const times = [];
    for (let run = 0; run < (check ? 1 : 5); run++) {
      const { time, sum, draft } = await inFreshPage('form', 'type', { rows, keys });
      assert.equal(sum, (rows + keys) * 2.5);
      assert.match(draft, new RegExp(`"${keys + 1}"`));
      times.push(time);
    }
    return median(times);
  }

  return [
    {
      what: 'A keystroke among 1,000 rows, with rules, totals and a draft',
      cleat: await timeOf(check ? 20 : 1000),
      against: '10 rows',
      reference: await timeOf(10),
      atMost: 2,
    },
  ];
}

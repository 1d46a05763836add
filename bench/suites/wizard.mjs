import assert from 'node:assert/strict';
import { median } from '../lib/report.mjs';

const CASES = [
  { what: 'A keystroke', persist: '', name: 'f0_1' },
  { what: 'A keystroke, with `persist`', persist: 'bench', name: 'f0_1' },
  { what: 'A keystroke in a field that a `when` reads', persist: '', name: 'f0_0' },
  {
    what: 'A keystroke that one of 200 conditions reads',
    persist: '',
    name: 'f0_2',
    hasConditions: true,
  },
  {
    what: 'A keystroke that flips one of 200 conditions',
    persist: '',
    name: 'f0_2',
    hasConditions: true,
    flips: true,
  },
];

export default async function wizard({ inFreshPage, check }) {
  const keys = check ? 2 : 300;

  async function timeOf(pages, { persist, name, hasConditions, flips }) {
    const times = [];
    for (let run = 0; run < (check ? 1 : 5); run++) {
      const options = { pages, persist, name, keys, hasConditions, flips };
      const { time, saved, hidden, values } = await inFreshPage('wizard', 'type', options);
      assert.equal(Object.keys(values).length, pages * 10);
      assert.equal(values[name], `text ${keys - 1}`);
      assert.equal(hidden, flips ? keys : 0);
      if (persist) assert.equal(saved, values[name]);
      times.push(time);
    }
    return median(times);
  }

  async function timeToResume(pages) {
    const times = [];
    for (let run = 0; run < (check ? 1 : 5); run++) {
      const { time, page, values } = await inFreshPage('wizard', 'resume', { pages });
      assert.equal(page, `p${pages - 1}`);
      assert.deepEqual(Object.values(values), Array(pages * 10).fill('changed'));
      times.push(time);
    }
    return median(times);
  }

  const rows = [];
  for (const each of CASES) {
    rows.push({
      what: `${each.what}, among 500 fields on 50 pages`,
      cleat: await timeOf(50, each),
      against: each.hasConditions ? '50 fields with 20' : '50 fields on 5 pages',
      reference: await timeOf(5, each),
      atMost: 2,
    });
  }
  rows.push({
    what: 'Resuming a draft of 5,000 changed fields on 500 pages',
    cleat: await timeToResume(check ? 5 : 500),
    against: '500 fields on 50 pages',
    reference: await timeToResume(check ? 2 : 50),
    atMost: 15,
  });
  return rows;
}

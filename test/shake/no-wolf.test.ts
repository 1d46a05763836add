// The correct twins, again and again on a slow CPU. `npm run test:flake -- shake` runs it.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { APPLICATIONS, shakePage } from './planted.js';
import { LIBRARIES } from './site.js';
import { useRunners } from './use-runners.js';

const session = useRunners({ slowdown: 6 });

for (let round = 0; round < Number(process.env.SHAKE_ROUNDS ?? 20); round++) {
  // Five libraries and two runners, so ten rounds have each pair once.
  const library = LIBRARIES[round % LIBRARIES.length];
  const runner = round % 2 ? 'Selenium' : 'Playwright';
  it(`finds nothing in round ${round + 1}, with ${runner} and ${library}`, async () => {
    for (const application of APPLICATIONS) {
      const { runs } = await shakePage(session[runner], session, { application, library });
      assert.ok(runs > 2);
    }
  });
}

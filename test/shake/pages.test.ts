// Every planted fault and every twin, in each library and each runner. `npm run test:shake` runs it.
import { describe, it } from 'node:test';
import { APPLICATIONS, assertFinds, assertSound, FAULTS } from './planted.js';
import { LIBRARIES } from './site.js';
import { useRunners } from './use-runners.js';

const session = useRunners();

for (const runner of ['Playwright', 'Selenium']) {
  for (const library of LIBRARIES) {
    describe(`${runner}, ${library}`, () => {
      for (const fault of Object.keys(FAULTS)) {
        it(`${runner} finds in ${library}: ${fault}`, () =>
          assertFinds(session[runner], session, library, fault));
      }
      for (const application of APPLICATIONS) {
        it(`${runner} passes in ${library}: ${application}`, () =>
          assertSound(session[runner], session, library, application));
      }
    });
  }
}

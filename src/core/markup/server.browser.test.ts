import {
  cleanupFixtures,
  csrFixture,
  ssrHydratedFixture,
  ssrNonHydratedFixture,
} from '@lit-labs/testing/fixtures.js';
import { expect } from 'chai';
import { html } from 'lit';
import { mount, textOf } from '../../../test/support/mount.js';
import '../../elements/message/index.js';
import '../../elements/repeat/index.js';
import '../../elements/template/index.js';

// prettier-ignore
const USES = [
  ['message', html`<cleat-message text="{0:plural('file')}" count="2"></cleat-message>`, '', '2 files'],
  ['repeat', html`<cleat-repeat template="shared" count="2"></cleat-repeat>`, '', '[][]'],
  ['template', html`<cleat-template template="shared"><b>child</b></cleat-template>`, 'child', '[child]'],
];

for (const [family, template, served, rendered] of USES) {
  describe(`<cleat-${family}> and the server`, () => {
    const options = { modules: [`../../elements/${family}/index.ts`], base: import.meta.url };
    beforeEach(() => mount('<template id="shared">[<cleat-children></cleat-children>]</template>'));
    afterEach(cleanupFixtures);

    it("renders its shell and the author's content there", async () => {
      const element = await ssrNonHydratedFixture(template, options);
      expect(element.shadowRoot.querySelector('slot')).to.exist;
      expect(textOf(element)).to.equal(served);
    });

    for (const fixture of [csrFixture, ssrHydratedFixture]) {
      it(`doubles nothing with ${fixture.name}`, async () => {
        const element = await fixture(template, options);
        await element.whenReady();
        expect(textOf(element)).to.equal(rendered);
        expect(element.shadowRoot.querySelectorAll('slot:not([name])')).to.have.length(1);
      });
    }
  });
}

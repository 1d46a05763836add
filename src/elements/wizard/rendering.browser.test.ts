import {
  cleanupFixtures,
  csrFixture,
  ssrHydratedFixture,
  ssrNonHydratedFixture,
} from '@lit-labs/testing/fixtures.js';
import { expect } from 'chai';
import { html } from 'lit';

const options = { modules: ['./index.ts'], base: import.meta.url };
const template = html`<cleat-wizard page="b">
  <cleat-wizard-page name="a"><input name="x" value="1" /></cleat-wizard-page>
  <cleat-wizard-page name="b"><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
</cleat-wizard>`;

afterEach(cleanupFixtures);

describe('rendering a wizard', () => {
  it('gives its shell and the author’s content on a server', async () => {
    const wizard = await ssrNonHydratedFixture(template, options);
    expect(wizard.shadowRoot.querySelectorAll('slot')).to.have.length(4);
    expect(wizard.querySelector('input').value).to.equal('1');
    expect(wizard.querySelector('.cleat-wizard-finish')).to.be.null;
  });

  for (const fixture of [csrFixture, ssrHydratedFixture]) {
    it(`gives each part once by ${fixture.name}`, async () => {
      const wizard = await fixture(template, options);
      await Promise.all([
        wizard.whenReady(),
        wizard.querySelector('cleat-wizard-review').whenReady(),
      ]);
      expect(wizard.shadowRoot.querySelectorAll('slot')).to.have.length(4);
      for (const part of ['steps', 'finish', 'review-row']) {
        expect(wizard.querySelectorAll(`.cleat-wizard-${part}`), part).to.have.length(1);
      }
    });
  }
});

import {
  cleanupFixtures,
  csrFixture,
  ssrHydratedFixture,
  ssrNonHydratedFixture,
} from '@lit-labs/testing/fixtures.js';
import { expect } from 'chai';
import { html } from 'lit';

const options = { modules: ['./index.ts'], base: import.meta.url };
const template = html`<cleat-dialog label="Note"><p>Text</p></cleat-dialog>`;

afterEach(cleanupFixtures);

describe('rendering a dialog', () => {
  it('gives a closed shell and the author’s content on a server', async () => {
    const dialog = await ssrNonHydratedFixture(template, options);
    expect(dialog.shadowRoot.querySelector('dialog').open).to.be.false;
    expect(dialog.textContent).to.equal('Text');
  });

  for (const fixture of [csrFixture, ssrHydratedFixture]) {
    it(`gives one dialog that opens and closes by ${fixture.name}`, async () => {
      const dialog = await fixture(template, options);
      await dialog.whenReady();
      const closed = dialog.showModal();
      expect(dialog.shadowRoot.querySelectorAll('dialog')).to.have.length(1);
      expect(dialog.querySelectorAll('button')).to.have.length(2);
      dialog.querySelector('.cleat-dialog-accept').click();
      expect(await closed).to.equal('accept');
    });
  }
});

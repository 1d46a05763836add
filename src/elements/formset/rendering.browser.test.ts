import {
  cleanupFixtures,
  csrFixture,
  ssrHydratedFixture,
  ssrNonHydratedFixture,
} from '@lit-labs/testing/fixtures.js';
import { expect } from 'chai';
import { html } from 'lit';

const options = { modules: ['./index.ts'], base: import.meta.url };
const template = html`<cleat-formset max="3">
  <p data-cleat-row><input name="lines[0][sku]" value="a" /></p>
  <template>
    <p data-cleat-row><input name="lines[__index__][sku]" /></p>
  </template>
</cleat-formset>`;

afterEach(cleanupFixtures);

describe('rendering a formset', () => {
  it('gives its shell and the author’s rows on a server', async () => {
    const formset = await ssrNonHydratedFixture(template, options);
    expect(formset.shadowRoot.querySelectorAll('slot')).to.have.length(3);
    expect(formset.querySelector('input').value).to.equal('a');
    expect(formset.querySelector('button')).to.be.null;
  });

  for (const fixture of [csrFixture, ssrHydratedFixture]) {
    it(`gives each part once by ${fixture.name}, and works`, async () => {
      const formset = await fixture(template, options);
      await formset.whenReady();
      expect(formset.shadowRoot.querySelectorAll('slot')).to.have.length(3);
      for (const part of ['row', 'add', 'remove', 'undo', 'status']) {
        expect(formset.querySelectorAll(`.cleat-formset-${part}`), part).to.have.length(1);
      }
      formset.querySelector('.cleat-formset-add').click();
      expect(formset.values).to.eql([{ sku: 'a' }, { sku: '' }]);
    });
  }
});

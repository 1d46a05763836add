import {
  cleanupFixtures,
  csrFixture,
  ssrHydratedFixture,
  ssrNonHydratedFixture,
} from '@lit-labs/testing/fixtures.js';
import { expect } from 'chai';
import { html } from 'lit';

const options = { modules: ['./index.ts'], base: import.meta.url };
const items = JSON.stringify([{ id: 'a', label: 'A', children: [{ id: 'b', label: 'B' }] }]);
const template = html`<cleat-tree-select
  name="x"
  value="b"
  required
  items=${items}
></cleat-tree-select>`;

afterEach(cleanupFixtures);

describe('rendering a tree select', () => {
  it('gives its shell on a server', async () => {
    const select = await ssrNonHydratedFixture(template, options);
    expect(select.shadowRoot.querySelectorAll('slot')).to.have.length(1);
  });

  for (const fixture of [csrFixture, ssrHydratedFixture]) {
    it(`gives each part once by ${fixture.name}`, async () => {
      const select = await fixture(template, options);
      await select.whenReady();
      const inputs = [...select.querySelectorAll('.cleat-tree-select-input')];
      expect([select.value, inputs.map(({ value }) => value)]).to.eql(['b', ['B']]);
    });
  }
});

import {
  cleanupFixtures,
  csrFixture,
  ssrHydratedFixture,
  ssrNonHydratedFixture,
} from '@lit-labs/testing/fixtures.js';
import { expect } from 'chai';
import { html } from 'lit';

const options = { modules: ['./index.ts'], base: import.meta.url };
const items = [{ id: 'a', label: 'A', expanded: true, children: [{ id: 'b', label: 'B' }] }];

const TEMPLATES = {
  'an attribute': html`<cleat-tree
    name="x"
    value="b"
    removable
    items=${JSON.stringify(items)}
  ></cleat-tree>`,
  'a JSON child': html`<cleat-tree name="x" value="b" removable>
    <script type="application/json">
      [{ "id": "a", "label": "A", "children": [{ "id": "b", "label": "B" }] }]
    </script>
  </cleat-tree>`,
};

afterEach(cleanupFixtures);

for (const [source, template] of Object.entries(TEMPLATES)) {
  describe(`rendering a tree whose data is ${source}`, () => {
    it('gives its shell on a server', async () => {
      const tree = await ssrNonHydratedFixture(template, options);
      expect(tree.shadowRoot.querySelectorAll('slot')).to.have.length(1);
      expect(tree.querySelector('.cleat-tree-row')).to.be.null;
    });

    for (const fixture of [csrFixture, ssrHydratedFixture]) {
      it(`gives each part once by ${fixture.name}`, async () => {
        const tree = await fixture(template, options);
        await tree.whenReady();
        expect(tree.shadowRoot.querySelectorAll('slot')).to.have.length(1);
        expect(tree.querySelectorAll('.cleat-tree-remove')).to.have.length(1);
        const rows = [...tree.querySelectorAll('.cleat-tree-row')];
        expect(rows.map((row) => row.dataset.id)).to.eql(['a', 'b']);
        expect(tree.selectedIds).to.eql(['b']);
      });
    }
  });
}

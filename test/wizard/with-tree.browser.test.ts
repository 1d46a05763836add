import { expect } from 'chai';
import { mountInForm, page } from '../../src/core/form/support.test.js';
import '../../src/index.js';
import { whenReady } from '../../src/automation/testing/index.js';
import { textsOf } from '../support/mount.js';

const ITEMS = [
  { id: 1, label: 'Rope' },
  { id: 2, label: 'Hardware', children: [{ id: 3, label: 'Cleats' }] },
];
const JSON_CHILD = `<script type="application/json">${JSON.stringify(ITEMS)}</script>`;

async function mountWizard(content = JSON_CHILD) {
  const tree = `<cleat-tree name="kinds" label="Kinds" selection="checkbox" cascade="leaves" filterable required>${content}</cleat-tree>`;
  const review = '<cleat-wizard-review></cleat-wizard-review>';
  const mounted = await mountInForm([page('kinds', tree), page('review', review)], {
    attributes: 'persist="kinds"',
  });
  await whenReady(mounted.form);
  return { ...mounted, tree: mounted.form.querySelector('cleat-tree') };
}

async function tick(tree, ...ids) {
  for (const id of ids) {
    tree.querySelector(`.cleat-tree-row[data-id="${id}"] .cleat-tree-checkbox`).click();
    await tree.whenReady();
  }
}

afterEach(() => sessionStorage.clear());

describe('a tree with a name in a wizard', () => {
  it('stops Next until something is chosen', async () => {
    const { wizard, tree } = await mountWizard();
    const messages = () => textsOf(wizard, '.cleat-wizard-field-error[data-field=kinds]');
    expect(await wizard.next()).to.be.false;
    expect(messages()).to.eql([tree.validationMessage]);
    expect(tree.contains(document.activeElement)).to.be.true;
    await tick(tree, 1);
    expect(messages()).to.eql([]);
    expect(await wizard.next()).to.be.true;
  });

  it('changes the steps when its selection arrives with its items', async () => {
    const { form, wizard } = await mountInForm([
      page('kinds', '<cleat-tree name="kind" selection="single"></cleat-tree>'),
      `<cleat-wizard-page name="rope" when="kind == 'rope'"></cleat-wizard-page>`,
    ]);
    await whenReady(form);
    form.querySelector('cleat-tree').items = [{ label: 'rope', selected: true }];
    await whenReady(form);
    expect(wizard.querySelectorAll('.cleat-wizard-step')).to.have.length(2);
  });

  it('is reviewed by its labels, and submits its ids but not its search box', async () => {
    const { form, wizard, tree, sent } = await mountWizard();
    await tick(tree, 1, 2);
    await wizard.next();
    await whenReady(form);
    expect(wizard.values).to.eql({ kinds: ['1', '3'] });
    expect(textsOf(wizard, '.cleat-wizard-review-row')).to.eql(['Kinds Rope, Cleats']);
    await wizard.next();
    expect(sent.map(String)).to.eql(['kinds,1,kinds,3']);
  });

  for (const isLate of [false, true]) {
    it(`takes a selection that comes with its items ${isLate ? 'late ' : ''}for the server’s`, async () => {
      const items = [{ id: 1, label: 'Rope', selected: true }];
      const json = `<script type="application/json">${JSON.stringify(items)}</script>`;
      async function open() {
        const opened = await mountWizard(isLate ? '' : json);
        if (isLate) opened.tree.items = items;
        await whenReady(opened.form);
        return opened;
      }
      const first = await open();
      await tick(first.tree, 1);
      first.form.remove();
      const { wizard } = await open();
      expect(textsOf(wizard, '.cleat-wizard-notice')).to.eql([]);
      expect(wizard.values).to.eql({ kinds: [] });
    });

    it(`resumes its selection${isLate ? ' when the items come late' : ''}`, async () => {
      const first = await mountWizard();
      await tick(first.tree, 2);
      await first.wizard.next();
      first.form.remove();
      const { form, wizard, tree } = await mountWizard(isLate ? '' : JSON_CHILD);
      if (isLate) tree.items = ITEMS;
      await whenReady(form);
      expect(wizard.page).to.equal('review');
      expect(textsOf(wizard, '.cleat-wizard-review-row dd')).to.eql(['Cleats']);
      wizard.reset();
      expect(tree.selectedIds).to.eql([]);
    });
  }
});

import { expect } from 'chai';
import { whenReady } from '../../src/automation/testing/index.js';
import { drive, markup } from '../../src/elements/tree-select/support.test.js';
import '../../src/index.js';
import { mount, record, textOf } from '../support/mount.js';

const selectIn = (root) => drive(root.querySelector('cleat-tree-select'));

describe('a tree select', () => {
  afterEach(() => sessionStorage.clear());

  it('takes the first Escape in a dialog, and leaves it the second', async () => {
    const dialog = await mount(
      `<cleat-dialog>${markup('name="kind" label="Kind"')}</cleat-dialog>`,
    );
    const closed = dialog.showModal();
    await whenReady();
    const { input, keys, isOpen } = selectIn(dialog);
    expect(document.activeElement === input).to.be.true;
    const heard = record(dialog, 'keydown');
    await keys('ArrowDown', 'Escape');
    expect([isOpen(), dialog.open, heard]).to.eql([false, true, []]);
    await keys('Escape');
    expect(await closed).to.equal('cancel');
  });

  it('takes the Enter that chooses in a dialog, and leaves it the next', async () => {
    const dialog = await mount(`<cleat-dialog>${markup('name="kind"')}</cleat-dialog>`);
    const closed = dialog.showModal();
    const { keys } = selectIn(dialog);
    await keys('ArrowDown', 'Enter');
    expect([dialog.values, dialog.open]).to.eql([{ kind: 'drinks' }, true]);
    await keys('Enter');
    expect(await closed).to.equal('accept');
  });

  it("is focused, renamed and removed with a formset's row", async () => {
    const form = await mount(`<form><cleat-formset name-prefix="lines"><template>
      <div data-cleat-row>${markup('name="lines[__index__].kind" required')}</div>
    </template></cleat-formset></form>`);
    const formset = form.firstElementChild;
    for (const text of ['cocoa', 'assam']) {
      await formset.addRow();
      await whenReady();
      const { input, type, keys } = selectIn(formset.rows.at(-1));
      expect(document.activeElement === input).to.be.true;
      await type(text);
      await keys('Enter');
    }
    expect(formset.values).to.eql([{ kind: 'cocoa' }, { kind: 'assam' }]);
    await formset.removeRow(formset.rows[0]);
    await whenReady();
    expect([...new FormData(form)]).to.eql([['lines[0].kind', 'assam']]);
  });

  it('is checked, read by rules, reviewed by its label and kept in the draft of a wizard', async () => {
    const html = `<form><cleat-wizard persist="tree-select">
      <cleat-wizard-page><label>Kind ${markup('name="kind" required')}</label></cleat-wizard-page>
      <cleat-wizard-page name="milk" when="kind == 'cocoa'"></cleat-wizard-page>
      <cleat-wizard-page><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
    </cleat-wizard></form>`;
    const form = await mount(html);
    const wizard = form.firstElementChild;
    const { input, type, keys } = selectIn(form);
    expect(await wizard.next()).to.be.false;
    await whenReady();
    const message = document.getElementById(input.getAttribute('aria-describedby'));
    expect([input.ariaLabel, input.ariaInvalid, textOf(message)]).to.eql([
      'Kind',
      'true',
      'Choose an item from the list.',
    ]);
    await type('cocoa');
    await keys('Enter');
    expect([wizard.page, wizard.route.includes('milk'), input.ariaInvalid]).to.eql([
      'page-1',
      true,
      null,
    ]);
    await wizard.next();
    await wizard.next();
    await whenReady();
    expect(textOf(form.querySelector('.cleat-wizard-review-row'))).to.match(/^Kind ?Cocoa$/);

    form.remove();
    const resumed = await mount(html);
    await whenReady();
    expect(resumed.firstElementChild.values).to.eql({ kind: 'cocoa' });
    expect(textOf(resumed.querySelector('.cleat-wizard-review-row'))).to.match(/^Kind ?Cocoa$/);
    resumed.firstElementChild.reset();
  });

  it("shows the server's label for a draft's value that is not loaded", async () => {
    const path = [
      { id: 'tea', index: 0 },
      { id: 7, index: 0 },
    ];
    const source = {
      children: ({ parent }) => [
        parent ? { id: 7, label: 'Sencha' } : { id: 'tea', label: 'Tea', lazy: true },
      ],
      locate: ({ ids }) => (ids.includes('7') ? [{ id: 7, label: 'Sencha', path }] : []),
    };
    async function visit() {
      const form = await mount(`<form><cleat-wizard persist="tree-select">
        <cleat-wizard-page>${markup('label="Kind" name="kind" value="tea" value-label="Tea"', null)}</cleat-wizard-page>
        <cleat-wizard-page><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
      </cleat-wizard></form>`);
      selectIn(form).select.source = source;
      await whenReady();
      return form;
    }
    const form = await visit();
    await selectIn(form).keys('ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter');
    await form.firstElementChild.next();
    form.remove();
    const resumed = await visit();
    expect(textOf(resumed.querySelector('.cleat-wizard-review-row'))).to.match(/^Kind ?Sencha$/);
    resumed.firstElementChild.reset();
  });
});

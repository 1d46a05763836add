import { expect } from 'chai';
import { mount, record, textOf, textsOf } from '../../../test/support/mount.js';
import {
  attach,
  enter,
  field,
  mountInForm,
  mountWizard,
  page,
} from '../../core/form/support.test.js';
import './index.js';

const BRANCHING = [
  page('a', '<input name="business" type="checkbox">'),
  page('b', '<input name="vat" required><input name="locked" disabled>', 'when="business"'),
  page('c'),
];

describe('a wizard’s route', () => {
  it('names unnamed pages by position, and shows only the first', async () => {
    const wizard = await mountWizard(Array(2).fill('<cleat-wizard-page>Text</cleat-wizard-page>'));
    expect(wizard.route).to.eql(['page-1', 'page-2']);
    const pages = [...wizard.querySelectorAll('cleat-wizard-page')];
    expect(pages.map((it) => [it.active, it.checkVisibility()])).to.eql([
      [true, true],
      [false, false],
    ]);
  });

  it('follows skip, next and final', async () => {
    const wizard = await mountWizard([
      page('a'),
      page('b', '', 'skip'),
      page('c', '', 'next="e"'),
      page('d'),
      page('e', '', 'final'),
      page('f'),
    ]);
    expect(wizard.route).to.eql(['a', 'c', 'e']);
  });

  it('updates the steps and the forward button as soon as an answer changes', async () => {
    const wizard = await mountWizard(BRANCHING.slice(0, 2));
    const button = wizard.querySelector('.cleat-wizard-finish');
    enter(wizard, 'business', true);
    expect(wizard.hasAttribute('data-ready')).to.be.false;
    await wizard.whenReady();
    expect(textsOf(wizard, '.cleat-wizard-step')).to.eql(['A', 'B']);
    expect(button.className).to.equal('cleat-wizard-next');
  });

  it('gives a condition only the values of earlier pages on the route', async () => {
    const wizard = await mountWizard([
      page('a', '<input name="order-kind" value="bulk">'),
      page('b', '<input name="hidden" value="x">', 'skip'),
      page('c', '', 'when="hidden || later"'),
      page('d', '<input name="later" value="x">', `when="values['order-kind'] == 'bulk'"`),
    ]);
    expect(wizard.route).to.eql(['a', 'd']);
  });

  it('lets a returning page decide the pages after it', async () => {
    const wizard = await mountWizard([...BRANCHING, page('d', '', 'when="vat"')]);
    field(wizard, 'vat').value = 'DE1';
    enter(wizard, 'business', true);
    expect(wizard.route).to.eql(['a', 'b', 'c', 'd']);
  });

  it('neither checks nor submits fields off the route', async () => {
    const { wizard, sent } = await mountInForm(BRANCHING);
    await wizard.next();
    expect(await wizard.next()).to.be.true;
    expect(sent).to.eql([[]]);
  });

  it('gives values back when the route returns, and leaves the author’s disabled', async () => {
    const wizard = await mountWizard(BRANCHING);
    enter(wizard, 'business', true);
    enter(wizard, 'vat', 'DE1');
    enter(wizard, 'business', false);
    expect(wizard.values).to.eql({ business: false });
    enter(wizard, 'business', true);
    expect(wizard.values).to.eql({ business: true, vat: 'DE1' });
    expect(field(wizard, 'locked').disabled).to.be.true;
  });

  it('leaves a field disabled that the author disabled while it was off the route', async () => {
    const wizard = await mountWizard(BRANCHING);
    field(wizard, 'vat').disabled = true;
    enter(wizard, 'business', true);
    expect(field(wizard, 'vat').disabled).to.be.true;
  });

  it('enables a field again whose widget copied disabled off the route', async () => {
    const wizard = await mountWizard(BRANCHING);
    const vat = field(wizard, 'vat');
    vat.insertAdjacentHTML('afterend', '<div><input id="search" disabled></div>');
    vat.disabled = true;
    enter(wizard, 'business', true);
    expect([vat.disabled, wizard.querySelector('#search').disabled]).to.eql([false, false]);
  });

  it('disables a field that arrives off the route, and releases one that leaves', async () => {
    const wizard = await mountWizard(BRANCHING);
    const vat = field(wizard, 'vat');
    vat.insertAdjacentHTML('afterend', '<input name="late">');
    wizard.after(vat);
    await wizard.whenReady();
    expect([field(wizard, 'late').disabled, vat.disabled]).to.eql([true, false]);
  });

  it('keeps the current page when pages are added, reordered and removed', async () => {
    const wizard = await mountWizard([page('a'), page('b'), page('c')], 'page="b"');
    const [a, , c] = wizard.children;
    wizard.insertAdjacentHTML('afterbegin', page('z'));
    wizard.prepend(c);
    a.remove();
    await wizard.whenReady();
    expect([wizard.page, wizard.route]).to.eql(['b', ['c', 'z', 'b']]);
  });

  it('falls back to the page before, with focus, when the current one goes', async () => {
    const wizard = await mountWizard([page('a'), page('b', '<input name="x">'), page('c')]);
    await wizard.next();
    field(wizard, 'x').focus();
    wizard.children[1].remove();
    await wizard.whenReady();
    expect(wizard.page).to.equal('a');
    expect(document.activeElement === wizard.children[0]).to.be.true;
  });

  it('is not ready from the moment that a page’s property changes', async () => {
    const wizard = await mountWizard([page('a'), page('b')]);
    wizard.children[1].skip = true;
    expect(wizard.hasAttribute('data-ready')).to.be.false;
    await wizard.whenReady();
    expect(textsOf(wizard, '.cleat-wizard-step')).to.eql(['A']);
  });

  it('opens on a page that arrives late', async () => {
    const wizard = await mountWizard([], 'page="b"');
    wizard.insertAdjacentHTML('beforeend', page('a') + page('b'));
    await wizard.whenReady();
    expect(wizard.page).to.equal('b');
  });

  for (const [fault, pages, message] of [
    ['a next that names no page', [page('a', '', 'next="z"'), page('b')], /"a" has next="z"/],
    ['a loop', [page('a'), page('b', '', 'next="a"')], /"b" has next="a".*loop/],
    ['a repeated name', [page('a'), page('b'), page('a')], /1 and 3 are both named "a"/],
    ['a broken when', [page('a'), page('b', '', 'when="x =="')], /"b" has a broken when/],
  ]) {
    it(`names the page with ${fault}, and still works`, async () => {
      const wizard = await mountWizard(pages);
      const error = wizard.querySelector('.cleat-wizard-error[data-kind=data]');
      expect(textOf(error)).to.match(message);
      expect(wizard.route).to.eql(['a', 'b']);
    });
  }

  it('keeps its last good route through bad input, and drops the error when mended', async () => {
    const wizard = await mountWizard([page('a', '', 'next="c"'), page('b'), page('c')]);
    const errors = record(wizard, 'cleat-error');
    wizard.children[0].next = 'z';
    await wizard.whenReady();
    expect([wizard.route, errors.length]).to.eql([['a', 'c'], 1]);
    wizard.children[0].next = undefined;
    await wizard.whenReady();
    expect(wizard.route).to.eql(['a', 'b', 'c']);
    expect(wizard.querySelector('.cleat-wizard-error')).to.be.null;
  });
});

describe('a wizard’s values', () => {
  const FIELDS = `
    <input name="text" value="a"><textarea name="area">b</textarea>
    <select name="select"><option value="">Choose</option></select>
    <input name="radio" type="radio" value="x"><input name="radio" type="radio" value="y">
    <input name="number" type="number" value="0"><input name="empty" type="number">
    <input name="range" type="range" value="3">
    <input name="lone" type="hidden" value="0"><input name="lone" type="checkbox" value="1" checked>
    <input name="boxes" type="checkbox" value="p" checked><input name="boxes" type="checkbox">
    <select name="many" multiple><option>m</option></select>
    <input name="emails" type="email" multiple value="a@example.com">
    <input name="file" type="file"><input name="files" type="file" multiple>
    <test-picker name="picker"></test-picker>
    <button name="button" type="button">Not a field</button>`;

  it('are typed by the kind of field', async () => {
    const wizard = await mountWizard([page('a', FIELDS)]);
    expect(wizard.values).to.eql({
      text: 'a',
      area: 'b',
      select: '',
      radio: '',
      number: 0,
      empty: null,
      range: 3,
      lone: true,
      boxes: ['p'],
      many: [],
      emails: 'a@example.com',
      file: null,
      files: [],
      picker: [],
    });
    attach(field(wizard, 'file'), 'a.txt');
    expect(wizard.values.file.name).to.equal('a.txt');
  });

  it('are sent alike with and without a form, leaving out what is beside the wizard', async () => {
    const inForm = await mountInForm([page('a', FIELDS)], { beside: '<input name="outside">' });
    const [withForm, without] = [inForm.wizard, await mountWizard([page('a', FIELDS)])].map(
      (wizard) => {
        field(wizard, 'picker').value = ['1', '2'];
        return [...wizard.formData].map(([name, value]) => `${name}=${value}`);
      },
    );
    expect(withForm).to.eql(without);
    expect(withForm).to.include.members(['lone=0', 'lone=1', 'picker=1', 'picker=2']);
  });

  it('take __proto__ as an ordinary name', async () => {
    const wizard = await mountWizard([page('__proto__', '<input name="__proto__" value="x">')]);
    expect(Object.entries(wizard.values)).to.eql([['__proto__', 'x']]);
  });

  it('include a custom element that is defined late', async () => {
    const wizard = await mount(
      `<cleat-wizard>${page('a', '<test-late name="late"></test-late>')}</cleat-wizard>`,
    );
    class Late extends HTMLElement {
      static formAssociated = true;
      checked = true;
    }
    customElements.define('test-late', Late);
    await wizard.whenReady();
    expect(wizard.values).to.eql({ late: true });
  });
});

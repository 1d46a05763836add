import { expect } from 'chai';
import { deferred, mount, record, textOf, textsOf } from '../../../test/support/mount.js';
import {
  click,
  enter,
  field,
  mountInForm,
  mountWizard,
  page,
} from '../../core/form/support.test.js';
import { UserError } from '../../services/errors/user-error.js';
import { forgetDraft } from './index.js';

const FIELD_ERROR = '.cleat-wizard-field-error';
const FOUR = [page('a', '<input name="x">'), page('b', '<input name="y">'), page('c'), page('d')];
const guard = (wizard, type, wait) =>
  wizard.addEventListener(type, (event) => event.waitUntil(wait(event.detail)));
const pagesOf = (details) =>
  details
    .splice(0)
    .map(({ page }) => page)
    .join('');

afterEach(() => forgetDraft('test'));

describe('cleat-check', () => {
  it('fires for each page on the way, until its answers have passed', async () => {
    const wizard = await mountWizard(FOUR);
    const checks = record(wizard, 'cleat-check');
    enter(wizard, 'x', '1');
    void wizard.goTo('d');
    expect(wizard.page).to.equal('d');
    expect(checks[0]).to.eql({ page: 'a', values: { x: '1', y: '' } });
    expect(pagesOf(checks)).to.equal('abc');
    await wizard.goTo('a');
    await wizard.goTo('d');
    expect(pagesOf(checks)).to.equal('');
    enter(wizard, 'y', '2');
    await wizard.next();
    expect(pagesOf(checks)).to.equal('bcd');
  });

  for (const [way, start, act] of [
    ['a step', 'a', (wizard) => click(wizard, '.cleat-wizard-step[data-page=d]')],
    ['goTo()', 'a', (wizard) => wizard.goTo('d')],
    ['Finish', 'd', (wizard) => wizard.next()],
  ]) {
    for (const name of ['y', undefined]) {
      it(`stops ${way} on the page that it refuses, and says why ${name ? 'beside the field' : 'below it'}`, async () => {
        const { wizard, sent } = await mountInForm(FOUR, { attributes: `page="${start}"` });
        const moves = record(wizard, 'cleat-page-change');
        guard(wizard, 'cleat-check', async ({ page }) => {
          if (page === 'b') throw new UserError('Taken', { field: name });
        });
        await act(wizard);
        await wizard.whenReady();
        expect([wizard.page, moves.map(({ to }) => to), sent]).to.eql(['b', ['b'], []]);
        expect(textsOf(wizard, name ? FIELD_ERROR : '.cleat-wizard-error')).to.eql(['Taken']);
        expect(document.activeElement.name).to.equal(name ?? 'b');
      });
    }
  }

  it('leads nowhere once it is aborted', async () => {
    const wizard = await mountWizard(FOUR);
    guard(wizard, 'cleat-check', ({ page }) => page !== 'b' || deferred().promise);
    const asked = new Promise((resolve) =>
      wizard.addEventListener('cleat-check', ({ detail }) => detail.page === 'b' && resolve()),
    );
    const moved = wizard.goTo('d');
    await asked;
    wizard.reset();
    expect([await moved, wizard.page]).to.eql([false, 'a']);
  });

  it('is asked at Finish by a listener that came after the wizard resumed', async () => {
    const first = await mountWizard(FOUR, 'persist="test"');
    await first.goTo('d');
    const wizard = await mountWizard(FOUR, 'persist="test"');
    const checks = record(wizard, 'cleat-check');
    await wizard.next();
    expect(pagesOf(checks)).to.equal('abcd');
  });

  it('leaves a page that was never shown without a tick, after a reload too', async () => {
    const first = await mountWizard(FOUR, 'persist="test"');
    await first.next();
    await click(first, '.cleat-wizard-step[data-page=d]');
    for (const wizard of [first, await mountWizard(FOUR, 'persist="test"')]) {
      expect(textsOf(wizard, '.cleat-wizard-step[data-done]')).to.eql(['A', 'B']);
    }
  });
});

describe('what a wizard accepts', () => {
  for (const [type, start] of [
    ['cleat-check', 'a'],
    ['cleat-before-page-change', 'a'],
    ['cleat-before-finish', 'd'],
  ]) {
    it(`is not what was typed while ${type} waited`, async () => {
      const { wizard, sent } = await mountInForm(FOUR, { attributes: `page="${start}"` });
      const [check, seen] = [deferred(), []];
      guard(wizard, type, () => (seen.push(wizard.values.x), check.promise));
      const moved = wizard.next();
      enter(wizard, 'x', 'later');
      check.resolve();
      expect([await moved, wizard.page, sent]).to.eql([false, start, []]);
      await wizard.whenReady();
      expect(textOf(wizard.querySelector('.cleat-wizard-error'))).to.contain('changed');
      expect([await wizard.next(), seen]).to.eql([true, ['', 'later']]);
    });
  }

  it('may include what a guard itself fills in', async () => {
    const { wizard, sent } = await mountInForm([page('a', '<input name="token">')]);
    guard(wizard, 'cleat-before-finish', async () => (field(wizard, 'token').value = 't'));
    await wizard.next();
    expect(sent).to.eql([[['token', 't']]]);
  });

  it('is not a restored answer of the wrong length, but may be the server’s own', async () => {
    const pages = [
      page('a', '<input name="x" minlength="8"><input name="old" value="1" minlength="8">'),
      page('b'),
    ];
    enter(await mountWizard(pages, 'persist="test"'), 'x', 'abc');
    const wizard = await mountWizard(pages, 'persist="test"');
    expect(await wizard.next()).to.be.false;
    expect(textsOf(wizard, FIELD_ERROR)).to.eql(['This is too short. The minimum length is 8.']);
    enter(wizard, 'x', 'abcdefgh');
    expect(await wizard.next()).to.be.true;
  });

  for (const box of ['<div hidden>', '<div popover>', '<div style="visibility: hidden">']) {
    it(`is not a bad field in ${box}, whose message names it and can be seen`, async () => {
      const wizard = await mountWizard([
        page('a', `${box}<label>Code <input name="x" required></label></div>`),
      ]);
      await click(wizard, '.cleat-wizard-finish');
      const mark = wizard.querySelector(FIELD_ERROR);
      expect(textOf(mark)).to.equal(`Code: ${field(wizard, 'x').validationMessage}`);
      expect(mark.checkVisibility({ visibilityProperty: true })).to.be.true;
    });
  }
});

describe('radios that share a name across branches', () => {
  const radios = (checked) =>
    ['card', 'bill']
      .map(
        (it) =>
          `<input type="radio" name="pay" value="${it}" required ${it === checked ? 'checked' : ''}>`,
      )
      .join('');
  const branches = (one, two) => [
    page('a', '<input type="checkbox" name="firm">'),
    page('firm', radios(one), 'when="firm"'),
    page('home', radios(two), 'when="!firm"'),
  ];
  const paysOf = (wizard) =>
    [true, false].map((firm) => (enter(wizard, 'firm', firm), wizard.formData.get('pay')));

  it('do not satisfy one another, and each keep their choice through a reload', async () => {
    const first = await mountInForm(branches(), { attributes: 'persist="test"' });
    first.wizard.querySelector('[name=home] [value=card]').click();
    enter(first.wizard, 'firm', true);
    await first.wizard.next();
    expect([await first.wizard.next(), first.sent]).to.eql([false, []]);
    first.wizard.querySelector('[name=firm] [value=bill]').click();
    expect(paysOf(first.wizard)).to.eql(['bill', 'card']);
    first.form.remove();
    expect(document.forms).to.have.length(0);
    const { wizard } = await mountInForm(branches(), { attributes: 'persist="test"' });
    expect(paysOf(wizard)).to.eql(['bill', 'card']);
  });

  it('each keep their default, after a reset too', async () => {
    const { form, wizard } = await mountInForm(branches('bill', 'card'));
    expect(paysOf(wizard)).to.eql(['bill', 'card']);
    wizard.querySelector('[name=home] [value=bill]').click();
    enter(wizard, 'firm', true);
    form.reset();
    expect(paysOf(wizard)).to.eql(['bill', 'card']);
  });
});

describe('a server’s error', () => {
  const list = (text) => `<ul class="errorlist"><li>${text}</li></ul>`;
  const shownIn = (wizard) =>
    [...wizard.querySelectorAll('.errorlist')].filter((it) => it.checkVisibility()).map(textOf);

  for (const [layout, row] of [
    ['after', (name) => `<label><input name="${name}"></label>${list(name)}`],
    ['before', (name) => `<div>${list(name)}<input name="${name}" aria-invalid="true"></div>`],
  ]) {
    it(`${layout} its field gives it focus, and goes once it is edited`, async () => {
      const wizard = await mountWizard([
        page('a'),
        page('b', `<input name="ok">${row('x')}${row('y')}`),
      ]);
      expect(document.activeElement.name).to.equal('x');
      enter(wizard, 'x', '1');
      await wizard.whenReady();
      expect([shownIn(wizard), field(wizard, 'x').ariaInvalid]).to.eql([['y'], null]);
      expect(textsOf(wizard, '[data-invalid]')).to.eql(['B']);
      enter(wizard, 'y', '1');
      await wizard.whenReady();
      expect([shownIn(wizard), textsOf(wizard, '[data-invalid]')]).to.eql([[], []]);
    });
  }

  it('that wraps its field loses only its class', async () => {
    const content = '<div class="field_with_errors box"><input name="x"></div>';
    const wizard = await mountWizard([page('a', content)], 'error-selector=".field_with_errors"');
    enter(wizard, 'x', '1');
    expect(field(wizard, 'x').parentElement.outerHTML).to.match(/^<div class="box">/);
  });

  it('that arrives later opens its page', async () => {
    const { wizard } = await mountInForm(FOUR, { attributes: 'page="d"' });
    const moves = record(wizard, 'cleat-page-change');
    await wizard.next();
    field(wizard, 'y').insertAdjacentHTML('afterend', list('Taken'));
    await wizard.whenReady();
    expect([moves.map(({ to }) => to), document.activeElement.name]).to.eql([['b'], 'y']);
  });

  it('is not what a script marks further on while the person types', async () => {
    const wizard = await mountWizard(FOUR);
    enter(wizard, 'x', '1');
    field(wizard, 'y').ariaInvalid = 'true';
    await wizard.whenReady();
    expect(wizard.page).to.equal('a');
  });
});

describe('cleat-page-change', () => {
  for (const [cause, act] of [
    ['showErrors()', (wizard) => wizard.showErrors({ x: 'Taken' })],
    ['reset()', (wizard) => wizard.reset()],
    ['the page leaving the route', (wizard) => enter(wizard, 'x', 'no')],
  ]) {
    it(`fires on ${cause}`, async () => {
      const wizard = await mountWizard([FOUR[0], page('b', '', `when="x != 'no'"`)], 'page="b"');
      const moves = record(wizard, 'cleat-page-change');
      act(wizard);
      expect(moves).to.eql([{ from: 'b', to: 'a', direction: 'back' }]);
    });
  }
});

describe('a wizard notices an answer', () => {
  const branching = (input) => [
    page('a', `${input}<button type="button"></button>`),
    page('b', '', 'when="x"'),
  ];

  it('whose event is stopped', async () => {
    const wizard = await mountWizard(branching('<input name="x">'), 'persist="test"');
    for (const type of ['input', 'change'])
      field(wizard, 'x').addEventListener(type, (it) => it.stopPropagation());
    enter(wizard, 'x', 'typed');
    await wizard.updateComplete;
    expect(textsOf(wizard, '.cleat-wizard-step')).to.eql(['A', 'B']);
    expect(sessionStorage.test).to.contain('typed');
  });

  for (const input of ['<input name="x">', '<input name="x" type="hidden" data-cleat-answer>']) {
    it(`that a click elsewhere puts in ${input} with no event`, async () => {
      const wizard = await mountWizard(branching(input), 'persist="test"');
      const list = await mount('<button></button>');
      list.onclick = (event) => (event.stopPropagation(), (field(wizard, 'x').value = 'chosen'));
      list.click();
      await wizard.whenReady();
      expect(textsOf(wizard, '.cleat-wizard-step')).to.eql(['A', 'B']);
      expect(sessionStorage.test).to.contain('chosen');
    });
  }

  it('too late to submit by a button that says Next', async () => {
    const { wizard, sent } = await mountInForm(branching('<input name="x" value="1">'));
    field(wizard, 'x').value = '';
    await click(wizard, '.cleat-wizard-next');
    expect([sent, textOf(wizard.querySelector('.cleat-wizard-finish'))]).to.eql([[], 'Finish']);
  });

  it('in a field that a widget has made a hidden input', async () => {
    const wizard = await mountWizard([page('a', '<input name="x" required>')], 'persist="test"');
    field(wizard, 'x').type = 'hidden';
    expect(await wizard.next()).to.be.false;
    enter(wizard, 'x', 'chosen');
    expect([textsOf(wizard, FIELD_ERROR), sessionStorage.test.includes('chosen')]).to.eql([
      [],
      true,
    ]);
  });

  it('in a custom field that tells only its form', async () => {
    class Silent extends HTMLElement {
      static formAssociated = true;
      internals = this.attachInternals();
    }
    customElements.define('test-silent', Silent);
    const { wizard } = await mountInForm(branching('<test-silent name="x"></test-silent>'));
    field(wizard, 'x').internals.setFormValue('5');
    expect([wizard.values, wizard.route]).to.eql([{ x: '5' }, ['a', 'b']]);
  });
});

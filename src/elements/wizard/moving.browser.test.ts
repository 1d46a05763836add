import { expect } from 'chai';
import { deferred, mount, press, record, textOf, textsOf } from '../../../test/support/mount.js';
import { UserError } from '../../services/errors/user-error.js';
import { attach, click, enter, field, mountWizard, page } from '../../core/form/support.test.js';
import './index.js';

const NEXT = '.cleat-wizard-next';
const FIELD_ERROR = '.cleat-wizard-field-error';
const THREE = [page('a', '<input name="x">'), page('b'), page('c')];
const CHECKED = [
  page('a', '<label>X <input name="x" required aria-describedby="hint"></label>'),
  page('b', '<input name="y" required><test-picker name="z" required></test-picker>'),
  page('c'),
];
const guard = (wizard, wait) =>
  wizard.addEventListener('cleat-before-page-change', (event) => event.waitUntil(wait(event)));

describe('moving through a wizard', () => {
  it('fires the guard and then the event, with one detail', async () => {
    const wizard = await mountWizard(THREE);
    const before = record(wizard, 'cleat-before-page-change');
    const after = record(wizard, 'cleat-page-change');
    const moved = wizard.goTo('c');
    expect(wizard.page).to.equal('c');
    expect([await moved, await wizard.back()]).to.eql([true, true]);
    expect(after).to.eql([
      { from: 'a', to: 'c', direction: 'forward' },
      { from: 'c', to: 'b', direction: 'back' },
    ]);
    expect(before[0]).to.equal(after[0]);
  });

  it('disables Back on the first page, and marks the current step', async () => {
    const wizard = await mountWizard(THREE);
    const back = wizard.querySelector('.cleat-wizard-back');
    expect([back.disabled, await wizard.back()]).to.eql([true, false]);
    await click(wizard, '.cleat-wizard-step[data-page=b]');
    expect(back.disabled).to.be.false;
    expect(textsOf(wizard, '.cleat-wizard-step[aria-current=step]')).to.eql(['B']);
  });

  it('shows an assigned page unchecked, with no event and no theft of focus', async () => {
    const wizard = await mountWizard(CHECKED);
    const events = record(wizard, 'cleat-before-page-change');
    wizard.page = 'c';
    await wizard.whenReady();
    expect([wizard.page, events, document.activeElement.localName]).to.eql(['c', [], 'body']);
    wizard.page = undefined;
    expect(wizard.page).to.equal('a');
  });

  it('stays put and says why when it is given a page that it does not have', async () => {
    const wizard = await mountWizard(THREE);
    wizard.page = 'z';
    await wizard.whenReady();
    expect(wizard.page).to.equal('a');
    expect(textOf(wizard.querySelector('.cleat-wizard-error'))).to.contain('page="z"');
    expect(await wizard.goTo('z').catch((error) => error)).to.be.instanceOf(RangeError);
  });

  it('goes no further while canAdvance is false', async () => {
    const wizard = await mountWizard(THREE, 'page="b"');
    wizard.canAdvance = false;
    await wizard.whenReady();
    expect(wizard.querySelector(NEXT).disabled).to.be.true;
    expect([await wizard.next(), await wizard.goTo('c')]).to.eql([false, false]);
    expect(await wizard.back()).to.be.true;
  });

  it('takes the author’s texts and classes for its buttons', async () => {
    const wizard = await mountWizard(
      [page('a'), page('b')],
      'cancelable back-label="Up" next-label="On" finish-label="Pay" cancel-label="Quit" cls="finish: ok"',
    );
    expect(textsOf(wizard, '[data-cleat-button]')).to.eql(['Quit', 'Up', 'On']);
    await click(wizard, NEXT);
    expect(textOf(wizard.querySelector('.cleat-wizard-finish.ok'))).to.equal('Pay');
  });

  it('hides pages in place, with their nodes, files and scroll', async () => {
    const scroller = '<div style="height:20px;overflow:auto"><p style="height:200px"></p></div>';
    const wizard = await mountWizard([
      page('a', `<input name="f" type="file">${scroller}`),
      page('b'),
    ]);
    const [input, box] = wizard.children[0].children;
    attach(input, 'a.txt');
    box.scrollTop = 50;
    await click(wizard, NEXT);
    await click(wizard, '.cleat-wizard-back');
    expect([input.isConnected, input.files.length, box.scrollTop]).to.eql([true, 1, 50]);
  });

  it('takes no focus on load, and focuses and announces each new page', async () => {
    const wizard = await mountWizard(THREE);
    expect(document.activeElement.localName).to.equal('body');
    await click(wizard, NEXT);
    expect(document.activeElement.matches('[name=b][role=group][aria-label=B]')).to.be.true;
    expect(textOf(wizard.querySelector('[role=status]'))).to.equal('Step 2 of 3 B');
  });

  it('moves one page on a double click, and two on two clicks', async () => {
    const wizard = await mountWizard([...THREE, page('d')]);
    await click(wizard, NEXT, 1);
    await click(wizard, NEXT, 2);
    expect(wizard.page).to.equal('b');
    await click(wizard, NEXT, 1);
    await click(wizard, NEXT, 1);
    expect(wizard.page).to.equal('d');
  });

  it('takes Enter in a one-line field as Next', async () => {
    const wizard = await mountWizard(THREE);
    field(wizard, 'x').focus();
    expect(press('Enter').defaultPrevented).to.be.true;
    expect(wizard.page).to.equal('b');
  });

  it('leaves Enter to a textarea, a button, a link, a part and an input method', async () => {
    const own = '<span data-cleat-parts><input form=""></span>';
    const content = `<textarea></textarea><button>B</button><a href="#">L</a><div>${own}</div>`;
    const wizard = await mountWizard([page('a', `${content}<input name="x">`), page('b')]);
    for (const control of wizard.children[0].querySelectorAll('textarea, button, a, input')) {
      control.focus();
      expect(press('Enter', { isComposing: control.name === 'x' }).defaultPrevented).to.be.false;
    }
    expect(wizard.page).to.equal('a');
  });

  it('keeps its page when it is moved, and is copied without doubled parts or marks', async () => {
    const wizard = await mountWizard(CHECKED, 'page="b"');
    await wizard.next();
    const stage = await mount('<div></div>');
    const copy = wizard.cloneNode(true);
    stage.append(wizard, copy);
    await Promise.all([wizard.whenReady(), copy.whenReady()]);
    expect([wizard.page, wizard.querySelectorAll(FIELD_ERROR).length]).to.eql(['b', 2]);
    expect(copy.querySelectorAll(`${NEXT}, ${FIELD_ERROR}, [aria-invalid]`)).to.have.length(1);
  });

  it('moves apart from a wizard nested in it', async () => {
    const inner = `<cleat-wizard>${page('i', '<input name="x">')}${page('j')}</cleat-wizard>`;
    const wizard = await mountWizard([page('a', inner), page('b')]);
    field(wizard, 'x').focus();
    press('Enter');
    expect([wizard.page, wizard.route]).to.eql(['a', ['a', 'b']]);
    expect(wizard.querySelector('cleat-wizard').page).to.equal('j');
  });
});

describe('a wizard’s checks', () => {
  it('mark a bad field and its step, focus it, and clear when it is mended', async () => {
    const wizard = await mountWizard(CHECKED);
    const input = field(wizard, 'x');
    await click(wizard, NEXT);
    const mark = wizard.querySelector(`label + ${FIELD_ERROR}[data-field=x]`);
    expect([wizard.page, document.activeElement.name]).to.eql(['a', 'x']);
    expect(textOf(mark)).to.equal(input.validationMessage);
    expect(input.getAttribute('aria-invalid')).to.equal('true');
    expect(input.getAttribute('aria-describedby')).to.equal(`hint ${mark.id}`);
    expect(textsOf(wizard, '.cleat-wizard-step[data-invalid]')).to.eql(['A']);

    enter(wizard, 'x', 'ok');
    await wizard.whenReady();
    expect(wizard.querySelector(`${FIELD_ERROR}, [aria-invalid], [data-invalid]`)).to.be.null;
    expect(input.getAttribute('aria-describedby')).to.equal('hint');
  });

  it('stop a jump on the first bad page, and mark custom elements too', async () => {
    const wizard = await mountWizard(CHECKED);
    enter(wizard, 'x', 'ok');
    expect(await wizard.goTo('c')).to.be.false;
    expect([wizard.page, document.activeElement.name]).to.eql(['b', 'y']);
    expect(textOf(wizard.querySelector(`${FIELD_ERROR}[data-field=z]`))).to.equal('Pick one.');
  });

  it('give a group of radios one message', async () => {
    const radio = '<label><input type="radio" name="r" required> R</label>';
    const wizard = await mountWizard([page('a', radio + radio), page('b')]);
    await wizard.next();
    expect(wizard.querySelectorAll(`label + label + ${FIELD_ERROR}`)).to.have.length(1);
    expect(wizard.querySelectorAll(FIELD_ERROR)).to.have.length(1);
    expect(wizard.querySelectorAll('[aria-invalid]')).to.have.length(2);
  });

  it('do not run going back', async () => {
    const wizard = await mountWizard(CHECKED, 'page="b"');
    expect(await wizard.back()).to.be.true;
    expect(wizard.querySelector(FIELD_ERROR)).to.be.null;
  });

  it('cover the whole route on Finish', async () => {
    const wizard = await mountWizard(CHECKED, 'page="c"');
    const finishes = record(wizard, 'cleat-before-finish');
    expect(await wizard.next()).to.be.false;
    expect([wizard.page, document.activeElement.name, finishes]).to.eql(['a', 'x', []]);
  });

  it('show a server’s errors beside their fields, on the first page that has one', async () => {
    const wizard = await mountWizard(CHECKED, 'page="c"');
    wizard.showErrors({ z: 'Gone', y: ['Taken', '<b>Short</b>'], other: 'Try later', x: [] });
    await wizard.whenReady();
    expect([wizard.page, document.activeElement.name]).to.eql(['b', 'y']);
    expect(textsOf(wizard, FIELD_ERROR)).to.eql(['Taken <b>Short</b>', 'Gone']);
    expect(textsOf(wizard, '.cleat-wizard-error[data-kind=user]')).to.eql(['Try later']);
    enter(wizard, 'y', 'another');
    expect(textsOf(wizard, FIELD_ERROR)).to.eql(['Gone']);
    expect(() => wizard.showErrors({ y: 4 })).to.throw(TypeError, '"y"');
  });
});

describe('a wizard’s guards', () => {
  it('stop a move by preventDefault', async () => {
    const wizard = await mountWizard(THREE);
    wizard.addEventListener('cleat-before-page-change', (event) => event.preventDefault());
    expect([await wizard.next(), wizard.page]).to.eql([false, 'a']);
  });

  it('run once however often Next is clicked, and keep the wizard busy', async () => {
    const wizard = await mountWizard(THREE);
    const check = deferred();
    const asked = record(wizard, 'cleat-before-page-change');
    guard(wizard, () => check.promise);
    const next = wizard.querySelector(NEXT);
    for (let clicks = 0; clicks < 3; clicks++) next.click();
    await wizard.updateComplete;
    expect([wizard.hasAttribute('data-ready'), next.ariaBusy]).to.eql([false, 'true']);
    check.resolve();
    await wizard.whenReady();
    expect([wizard.page, asked.length, next.ariaBusy]).to.eql(['b', 1, null]);
  });

  it('show a UserError beside its field, or below the page', async () => {
    const wizard = await mountWizard(THREE);
    const errors = [new UserError('Taken', { field: 'x' }), new UserError('Closed today')];
    guard(wizard, () => Promise.reject(errors.shift()));
    await click(wizard, NEXT);
    expect([textsOf(wizard, FIELD_ERROR), document.activeElement.name]).to.eql([['Taken'], 'x']);
    await click(wizard, NEXT);
    expect(textsOf(wizard, `${FIELD_ERROR}, .cleat-wizard-error`)).to.eql(['Closed today']);
  });

  it('do not pass a page that was spoilt while they waited', async () => {
    const wizard = await mountWizard(CHECKED);
    guard(wizard, async () => enter(wizard, 'x', ''));
    enter(wizard, 'x', 'ok');
    expect([await wizard.next(), wizard.page]).to.eql([false, 'a']);
  });

  it('are aborted by a reset', async () => {
    const wizard = await mountWizard(THREE);
    let signal;
    guard(wizard, (event) => ((signal = event.signal), deferred().promise));
    const moved = wizard.next();
    wizard.reset();
    expect([await moved, signal.aborted]).to.eql([false, true]);
  });
});

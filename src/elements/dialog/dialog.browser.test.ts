import { expect } from 'chai';
import {
  deferred,
  mount,
  nextFrame,
  press,
  record,
  textOf,
  textsOf,
} from '../../../test/support/mount.js';
import { UserError } from '../../services/errors/user-error.js';
import { click, enter, field, mountInForm, nextEvent, page } from '../../core/form/support.test.js';
import { BUSY_SELECTOR } from '../../core/hooks/index.js';
import '../formset/index.js';
import '../wizard/index.js';
import { confirmDialog } from './index.js';

const NAME = '<label>Name <input name="name" required></label>';
const ACCEPT = '.cleat-dialog-accept';
const nativeOf = (dialog) => dialog.shadowRoot.querySelector('dialog');
const isModal = (dialog) => nativeOf(dialog).matches(':modal');
const isLocked = () => getComputedStyle(document.documentElement).overflow === 'hidden';

/** Opens a dialog from a button that has focus. */
async function open(content = '', attributes = '') {
  const stage = await mount(
    `<div><button>Open</button><cleat-dialog label="Rename" ${attributes}>${content}</cleat-dialog></div>`,
  );
  const [opener, dialog] = stage.children;
  opener.focus();
  const closes = record(dialog, 'cleat-close');
  const closed = dialog.showModal();
  await dialog.whenReady();
  return { stage, opener, dialog, closed, closes };
}

function drag(from, to, clicked) {
  const init = { bubbles: true, composed: true };
  from.dispatchEvent(new PointerEvent('pointerdown', init));
  to.dispatchEvent(new PointerEvent('pointerup', init));
  clicked.dispatchEvent(new MouseEvent('click', init));
}

describe('a dialog', () => {
  it('opens as a modal with its title, and focus on its first field', async () => {
    const dialog = await mount(`<cleat-dialog label="Rename">${NAME}</cleat-dialog>`);
    const opens = record(dialog, 'cleat-open');
    dialog.showModal();
    dialog.showModal();
    expect([dialog.open, isModal(dialog), opens.length]).to.eql([true, true, 1]);
    expect(textsOf(dialog, '.cleat-dialog-title')).to.eql(['Rename']);
    expect(document.activeElement.name).to.equal('name');
  });

  it('checks its fields on Accept, and then resolves with the action', async () => {
    const { dialog, closed, closes } = await open(NAME);
    await click(dialog, ACCEPT);
    expect(dialog.querySelector('.cleat-dialog-field-error').dataset.field).to.equal('name');
    expect([dialog.open, field(dialog, 'name').ariaInvalid]).to.eql([true, 'true']);
    enter(dialog, 'name', 'new');
    expect(dialog.querySelector('.cleat-dialog-field-error')).to.be.null;
    await click(dialog, ACCEPT);
    expect([await closed, dialog.values]).to.eql(['accept', { name: 'new' }]);
    expect(closes).to.eql([{ action: 'accept', reason: 'button' }]);
  });

  it('accepts on Enter, but not in a textarea', async () => {
    const { dialog, closes } = await open('<textarea></textarea><input name="x">');
    expect(press('Enter').defaultPrevented).to.be.false;
    field(dialog, 'x').focus();
    press('Enter');
    expect(closes).to.eql([{ action: 'accept', reason: 'key' }]);
  });

  it('closes unchecked by close(), and gives focus and scrolling back', async () => {
    const { dialog, opener, closes } = await open(NAME);
    expect(isLocked()).to.be.true;
    expect([await dialog.close(), await dialog.close()]).to.eql([true, false]);
    expect(closes).to.eql([{ action: 'cancel', reason: 'method' }]);
    expect([document.activeElement === opener, isLocked()]).to.eql([true, false]);
  });

  it('opens and closes by its open property, unguarded and with no event', async () => {
    const dialog = await mount('<cleat-dialog label="Note" open></cleat-dialog>');
    const asked = record(dialog, 'cleat-before-close');
    expect(isModal(dialog)).to.be.true;
    dialog.open = false;
    await dialog.whenReady();
    expect([isModal(dialog), dialog.hasAttribute('open'), asked]).to.eql([false, false, []]);
  });

  it('shows the buttons that it is told to, with the author’s texts', async () => {
    const { dialog } = await open('', 'accept-label="Save" cancel-label="No"');
    const seen = [textsOf(dialog, 'button')];
    for (const buttons of ['accept', 'accept oops', '']) {
      dialog.buttons = buttons;
      await dialog.whenReady();
      seen.push(textsOf(dialog, 'button, .cleat-dialog-error'));
    }
    const error = `The dialog's buttons may name "cancel" and "accept", but not "oops".`;
    expect(seen).to.eql([['No', 'Save'], ['Save'], ['Save', error], []]);
  });

  it('closes by the author’s own button, which submits no form around it', async () => {
    const form = await mount(
      '<form><cleat-dialog><button data-cleat-close="later"><b>Later</b></button></cleat-dialog></form>',
    );
    const submits = record(form, 'submit');
    const closed = form.firstElementChild.showModal();
    form.querySelector('b').click();
    expect([await closed, submits]).to.eql(['later', []]);
  });

  it('closes by a form whose method is "dialog", with the value of its button', async () => {
    const { dialog, closes } = await open(
      '<form method="dialog"><button value="keep">Keep</button></form>',
    );
    await click(dialog, '[value=keep]');
    expect(closes).to.eql([{ action: 'keep', reason: 'button' }]);
  });

  it('gives focus back to the first opener when the lower of two closes first', async () => {
    const { dialog, opener } = await open(NAME);
    const upper = await mount('<cleat-dialog label="Sure?"></cleat-dialog>');
    upper.showModal();
    await dialog.close();
    await upper.close();
    expect(document.activeElement === opener).to.be.true;
  });

  it('focuses Cancel when it is dangerous', async () => {
    const { dialog } = await open(NAME, 'danger');
    expect(document.activeElement.className).to.equal('cleat-dialog-cancel');
    expect(dialog.querySelector(ACCEPT).dataset.cleatButton).to.equal('danger');
  });

  it('waits for a guard once, and shows its UserError beside the field', async () => {
    const { dialog } = await open('<input name="x">');
    const check = deferred();
    const asked = record(dialog, 'cleat-before-close');
    dialog.addEventListener('cleat-before-close', (event) => event.waitUntil(check.promise));
    const clicks = [click(dialog, ACCEPT), click(dialog, ACCEPT)];
    check.reject(new UserError('Taken', { field: 'x' }));
    await Promise.all(clicks);
    expect([dialog.open, asked.length]).to.eql([true, 1]);
    expect(textsOf(dialog, '.cleat-dialog-field-error')).to.eql(['Taken']);
  });

  it('cancels one layer for each Escape', async () => {
    const { dialog } = await open('<cleat-dialog label="Inner"></cleat-dialog>');
    const inner = dialog.querySelector('cleat-dialog');
    inner.showModal();
    press('Escape');
    press('Escape', { repeat: true });
    expect([inner.open, dialog.open, isLocked()]).to.eql([false, true, true]);
    press('Escape');
    expect(dialog.open).to.be.false;
  });

  it('leaves Escape to a popover or an editor inside it', async () => {
    const { dialog } = await open('<input name="x"><p popover>Help</p>');
    field(dialog, 'x').addEventListener('keydown', (it) => it.preventDefault(), { once: true });
    press('Escape');
    dialog.querySelector('p').showPopover();
    expect([press('Escape').defaultPrevented, dialog.open]).to.eql([false, true]);
  });

  it('stays open when a file input cancels', async () => {
    const { dialog } = await open('<input name="f" type="file">');
    field(dialog, 'f').dispatchEvent(new Event('cancel', { bubbles: true }));
    expect(dialog.open).to.be.true;
  });

  it('is cancelled by its backdrop only with light-dismiss, and never by a drag', async () => {
    const { dialog, closes } = await open('<p>Text</p>');
    const backdrop = nativeOf(dialog);
    drag(backdrop, backdrop, backdrop);
    dialog.lightDismiss = true;
    drag(dialog.querySelector('p'), backdrop, backdrop);
    expect(closes).to.eql([]);
    drag(backdrop, backdrop, backdrop);
    expect(closes).to.eql([{ action: 'cancel', reason: 'backdrop' }]);
  });

  for (const [fate, act] of [
    ['removed', ({ dialog }) => dialog.remove()],
    ['hidden with its parent', ({ stage }) => (stage.hidden = true)],
  ]) {
    it(`cancels and releases the page when it is ${fate} while open`, async () => {
      const opened = await open();
      await nextFrame();
      act(opened);
      expect([await opened.closed, opened.dialog.open, isLocked()]).to.eql([
        'cancel',
        false,
        false,
      ]);
    });
  }

  it('stays open and modal, with its focus, when it is moved', async () => {
    const { dialog, stage, closed } = await open(NAME);
    dialog.remove();
    stage.prepend(dialog);
    await nextFrame();
    expect([isModal(dialog), isLocked(), document.activeElement.name]).to.eql([true, true, 'name']);
    dialog.close('done');
    expect(await closed).to.equal('done');
  });

  it('rejects, and blocks nothing, where it could not be seen', async () => {
    const stage = await mount('<div hidden><cleat-dialog label="Lost"></cleat-dialog></div>');
    for (const dialog of [stage.firstElementChild, document.createElement('cleat-dialog')]) {
      expect(await dialog.showModal().catch((error) => error.message)).to.contain('cannot open');
      expect([dialog.open, isLocked()]).to.eql([false, false]);
    }
    expect(isModal(stage.firstElementChild)).to.be.false;
  });
});

describe('a dialog’s Enter', () => {
  const SEARCH = '<form><input name="q"><button name="go" value="1">Search</button></form>';

  function recordSubmits(dialog) {
    const submitters = [];
    dialog.addEventListener('submit', (event) => {
      event.preventDefault();
      submitters.push(event.submitter.name);
    });
    return submitters;
  }

  it('does nothing after a click on the text or the backdrop', async () => {
    const { dialog, closes } = await open('<p>Text</p>', 'danger');
    const init = { key: 'Enter', bubbles: true, composed: true, cancelable: true };
    nativeOf(dialog).dispatchEvent(new KeyboardEvent('keydown', init));
    expect([dialog.open, closes]).to.eql([true, []]);
  });

  it('submits an inner form by its button, where no Accept is shown', async () => {
    const { dialog } = await open(SEARCH, 'buttons="cancel"');
    const submitters = recordSubmits(dialog);
    press('Enter');
    field(dialog, 'go').disabled = true;
    press('Enter');
    expect([dialog.open, submitters]).to.eql([true, ['go']]);
  });

  it('accepts where an Accept is shown', async () => {
    const { dialog, closes } = await open(SEARCH);
    const submitters = recordSubmits(dialog);
    press('Enter');
    expect([closes, submitters]).to.eql([[{ action: 'accept', reason: 'key' }], []]);
  });
});

describe('a dialog’s focus', () => {
  const LONG = '<p style="height: 300vh">Terms</p>';
  const AGREE = '<input type="checkbox" name="agree">';

  for (const [what, content] of Object.entries({
    'a checkbox': LONG + AGREE,
    'only the buttons': LONG,
    'a checkbox, in a box that scrolls': `<div style="height: 9em; overflow: auto">${LONG}${AGREE}</div>`,
  })) {
    it(`leaves a long text at its top, with ${what} at its end`, async () => {
      const { dialog } = await open(content);
      expect([nativeOf(dialog).scrollTop, dialog.firstElementChild.scrollTop]).to.eql([0, 0]);
      expect(nativeOf(dialog).matches(':focus')).to.be.true;
      nativeOf(dialog).scrollTop = 500;
      await dialog.close();
      dialog.showModal();
      expect(nativeOf(dialog).scrollTop).to.equal(0);
    });
  }

  it('goes to the author’s autofocus, however far down', async () => {
    await open(`${LONG}<input name="far" autofocus>`);
    expect(document.activeElement.name).to.equal('far');
  });

  it('stays on its button when the buttons change, or else in the dialog', async () => {
    const { dialog } = await open(NAME);
    dialog.querySelector('.cleat-dialog-cancel').focus();
    const seen = [];
    for (const buttons of ['accept cancel', 'cancel', 'accept']) {
      dialog.buttons = buttons;
      await dialog.whenReady();
      seen.push(document.activeElement.name || document.activeElement.className);
    }
    expect(seen).to.eql(['cleat-dialog-cancel', 'cleat-dialog-cancel', 'name']);
  });
});

describe('a dialog that is moved', () => {
  for (const tag of ['cleat-dialog', 'dialog']) {
    it(`stays under a <${tag}> that was opened over it`, async () => {
      const { dialog, stage } = await open(NAME);
      const upper = await mount(`<${tag}><input><input name="upper"></${tag}>`);
      const closes = record(upper, 'close');
      upper.showModal();
      field(upper, 'upper').focus();
      stage.prepend(dialog);
      await nextFrame();
      field(dialog, 'name').focus();
      expect([document.activeElement.name, isModal(dialog), closes]).to.eql(['upper', true, []]);
      expect(upper.contains(document.elementFromPoint(innerWidth / 2, innerHeight / 2))).to.be.true;
      await upper.close();
      field(dialog, 'name').focus();
      press('Escape');
      expect(dialog.open).to.be.false;
    });
  }
});

describe('a dialog on a real page', () => {
  it('works around a form whose fields hide its members', async () => {
    const names = ['name', 'matches', 'closest', 'children', 'getAttribute', 'method', 'focus'];
    const inputs = names.map((name) => `<input name="${name}">`).join('');
    const { dialog, closes } = await open(
      `<form method="dialog">${inputs}<button>Go</button></form>`,
    );
    dialog.firstElementChild.click();
    nativeOf(dialog).lastElementChild.focus();
    expect(document.activeElement.name).to.equal('name');
    press('Escape');
    dialog.showModal();
    dialog.querySelector('button').click();
    expect(closes.map(({ action }) => action)).to.eql(['cancel', 'accept']);
  });

  it('does not accept what was typed while its guard waited', async () => {
    const { dialog } = await open('<input name="x" value="checked">');
    const check = deferred();
    const guard = (event) => event.waitUntil(check.promise);
    dialog.addEventListener('cleat-before-close', guard, { once: true });
    const result = dialog.close('accept');
    enter(dialog, 'x', 'unchecked');
    check.resolve();
    expect(await result).to.be.false;
    await dialog.whenReady();
    expect(textOf(dialog.querySelector('.cleat-dialog-error'))).to.include('changed');
    expect(await dialog.close('accept')).to.be.true;
  });

  it('is not accepted by the second click of a double click on its opener', async () => {
    const { dialog } = await open();
    await click(dialog, ACCEPT, 2);
    expect(dialog.open).to.be.true;
  });
});

describe('reset-on-open', () => {
  const FIELDS = `<input name="name" value="New"><input type="checkbox" name="ok">
    <cleat-formset><template><p data-cleat-row><input name="tags[__index__]"></p></template></cleat-formset>`;

  async function reopenEdited(attributes) {
    const { dialog } = await open(FIELDS, attributes);
    enter(dialog, 'name', 'Old');
    enter(dialog, 'ok', true);
    await dialog.querySelector('cleat-formset').addRow();
    await dialog.close('accept');
    const closed = dialog.values;
    dialog.showModal();
    return [closed, dialog.values];
  }

  it('returns fields and rows to their defaults on opening, and not on closing', async () => {
    const edited = { name: 'Old', ok: true, 'tags[0]': '' };
    expect(await reopenEdited('reset-on-open')).to.eql([edited, { name: 'New', ok: false }]);
    expect(await reopenEdited('')).to.eql([edited, edited]);
  });

  it('applies to the open property too, but not to a move', async () => {
    const { dialog, stage } = await open(NAME, 'reset-on-open');
    enter(dialog, 'name', 'Typed');
    stage.prepend(dialog);
    expect(dialog.values.name).to.equal('Typed');
    await dialog.close();
    dialog.open = true;
    await dialog.whenReady();
    expect(dialog.values.name).to.equal('');
  });

  for (const ending of ['finish', 'cancel']) {
    it(`starts a wizard afresh after its ${ending}`, async () => {
      const wizard = `<cleat-wizard cancelable>${page('a', NAME)}${page('b')}</cleat-wizard>`;
      const { dialog, closed } = await open(wizard, 'buttons="" reset-on-open');
      enter(dialog, 'name', 'Atlas');
      await click(dialog, '.cleat-wizard-next');
      await click(dialog, `.cleat-wizard-${ending}`);
      expect([await closed, dialog.values]).to.eql([ending, { name: 'Atlas' }]);
      dialog.showModal();
      expect([dialog.firstElementChild.page, dialog.values]).to.eql(['a', { name: '' }]);
      expect(document.activeElement.name).to.equal('name');
    });
  }
});

describe('cancelling a dialog around a wizard', () => {
  afterEach(() => sessionStorage.clear());

  const WAYS = {
    key: () => press('Escape'),
    button: (dialog) => dialog.querySelector('.cleat-dialog-cancel').click(),
    backdrop: (dialog) => drag(...Array(3).fill(nativeOf(dialog))),
  };

  async function openWizard() {
    const wizard = `<cleat-wizard persist="in-dialog">${page('a', NAME)}</cleat-wizard>`;
    const opened = await open(wizard, 'buttons="cancel" light-dismiss reset-on-open');
    enter(opened.dialog, 'name', 'Atlas');
    return { ...opened, wizard: opened.dialog.firstElementChild };
  }

  for (const [reason, cancel] of Object.entries(WAYS)) {
    it(`by its ${reason} asks the wizard, and keeps the draft`, async () => {
      const { dialog, wizard, closes } = await openWizard();
      const answers = [false, true];
      wizard.addEventListener('cleat-before-cancel', (event) => event.waitUntil(answers.shift()));
      for (const isOpen of [true, false]) {
        cancel(dialog);
        await dialog.whenReady();
        expect(dialog.open).to.equal(isOpen);
      }
      expect(closes).to.eql([{ action: 'cancel', reason }]);
      dialog.showModal();
      await wizard.whenReady();
      expect(dialog.values).to.eql({ name: 'Atlas' });
    });

    it(`by its ${reason} is refused during Finish`, async () => {
      const { dialog, wizard, closed } = await openWizard();
      const saving = deferred();
      wizard.addEventListener('cleat-before-finish', (event) => event.waitUntil(saving.promise));
      const asked = nextEvent(wizard, 'cleat-before-finish');
      void wizard.next();
      await asked;
      cancel(dialog);
      await dialog.whenReady();
      saving.resolve();
      expect(await closed).to.equal('finish');
    });
  }
});

describe('a dialog and a wizard', () => {
  for (const action of ['finish', 'cancel']) {
    it(`close together on ${action}`, async () => {
      const wizard = `<cleat-wizard cancelable>${page('a')}</cleat-wizard>`;
      const { dialog, closed } = await open(wizard, 'buttons=""');
      await click(dialog, `.cleat-wizard-${action}`);
      expect(await closed).to.equal(action);
    });
  }

  it('keep their fields and their Enter apart when the dialog is on a page', async () => {
    const content = `<cleat-dialog>${NAME}</cleat-dialog>`;
    const wizard = await mount(`<cleat-wizard>${page('a', content)}${page('b')}</cleat-wizard>`);
    const dialog = wizard.querySelector('cleat-dialog');
    dialog.showModal();
    press('Enter');
    expect([wizard.page, dialog.open]).to.eql(['a', true]);
    await dialog.close();
    expect(await wizard.next()).to.be.true;
  });

  it('submit the form before a listener removes the closed dialog', async () => {
    const wizard = `<form><cleat-wizard>${page('a', NAME)}</cleat-wizard></form>`;
    const { dialog, closed } = await open(wizard, 'buttons=""');
    const sent = [];
    dialog.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push([...new FormData(event.target)]);
    });
    dialog.addEventListener('cleat-close', () => dialog.remove());
    enter(dialog, 'name', 'Cleat');
    dialog.querySelector('.cleat-wizard-finish').click();
    expect([await closed, sent]).to.eql(['finish', [[['name', 'Cleat']]]]);
  });

  it('submit the form although an unused dialog in it has a required field', async () => {
    const { wizard, form, sent } = await mountInForm([
      page('a', `<cleat-dialog>${NAME}</cleat-dialog>`),
    ]);
    await wizard.next();
    expect([sent.length, form.noValidate]).to.eql([1, false]);
  });

  it('let a test answer a guard that asks first', async () => {
    const wizard = await mount(`<cleat-wizard>${page('a')}${page('b')}</cleat-wizard>`);
    wizard.addEventListener('cleat-before-page-change', (event) =>
      event.waitUntil(confirmDialog({ label: 'Go on?' })),
    );
    const moved = wizard.next();
    const dialog = document.querySelector('cleat-dialog');
    await dialog.whenReady();
    expect(wizard.matches('[data-blocked]:not([data-ready])')).to.be.true;
    expect(document.querySelector(BUSY_SELECTOR)).to.be.null;
    dialog.querySelector(ACCEPT).click();
    expect([await moved, wizard.page]).to.eql([true, 'b']);
  });
});

describe('confirmDialog', () => {
  for (const [button, answer] of [
    ['accept', true],
    ['cancel', false],
  ]) {
    it(`shows its texts as text, resolves with ${answer} on ${button}, and is removed`, async () => {
      const opened = nextEvent(document, 'cleat-open');
      const asked = confirmDialog({
        label: 'Delete?',
        message: '<b>All</b>',
        acceptLabel: 'Delete',
      });
      const dialog = (await opened).target;
      expect(textOf(dialog.querySelector('.cleat-dialog-message'))).to.equal('<b>All</b>');
      expect(textOf(dialog.querySelector(ACCEPT))).to.equal('Delete');
      dialog.querySelector(`.cleat-dialog-${button}`).click();
      expect([await asked, dialog.isConnected]).to.eql([answer, false]);
    });
  }

  it('rejects anything but options', async () => {
    expect(await confirmDialog('Sure?').catch((error) => error)).to.be.instanceOf(TypeError);
  });
});

describe('a dialog that is used again', () => {
  it('forgets the hidden id of the last record, but not a renewed token', async () => {
    const hidden =
      '<input type="hidden" name="id" /><input type="hidden" name="_token" value="a" />';
    const { dialog } = await open(hidden, 'reset-on-open');
    const [id, token] = dialog.querySelectorAll('input');
    [id.value, token.value] = ['7', 'b'];
    await dialog.close();
    expect(dialog.values.id).to.equal('7');
    void dialog.showModal();
    expect([id.value, token.value]).to.eql(['', 'b']);
    await dialog.close();
    id.value = '8';
    void dialog.showModal();
    expect(id.value).to.equal('8');
  });

  it('leaves the form around it with what was last accepted', async () => {
    const form = await mount(`<form><cleat-dialog reset-on-open>
      <input name="off" value="0" /><input type="radio" name="r" value="a" checked /><input type="radio" name="r" value="b" />
    </cleat-dialog></form>`);
    const dialog = form.firstElementChild;
    const sent = [];
    for (const [value, button] of [
      ['90', 'cancel'],
      ['10', 'accept'],
      ['20', 'cancel'],
    ]) {
      const closed = dialog.showModal();
      form.elements.off.value = value;
      form.elements.r.value = value === '20' ? 'a' : 'b';
      dialog.querySelector(`.cleat-dialog-${button}`).click();
      await closed;
      sent.push([...new FormData(form).values()].join());
    }
    expect(sent).to.eql(['0,a', '10,b', '10,b']);
  });

  it('is cancelled by a submit button that has no value and skips the checks', async () => {
    const { dialog, closed } = await open(
      '<form method="dialog"><button formnovalidate>Cancel</button></form>',
    );
    dialog.querySelector('form button').click();
    expect(await closed).to.equal('cancel');
  });
});

import { expect } from 'chai';
import { add, formsetMarkup, saved, skusOf } from '../../../test/formset/servers.js';
import { deferred, mount, press, record, textOf } from '../../../test/support/mount.js';
import { attach, click, enter, field, nextEvent, page } from '../../core/form/support.test.js';
import { json, useServer, wouldWarn } from '../form/support.test.js';

const server = useServer();
const NAME = '<label>Name <input name="name" required></label>';

async function open(markup) {
  const root = await mount(`<div>${markup}</div>`);
  const dialog = root.querySelector('cleat-dialog');
  const show = async () => {
    void dialog.showModal();
    await dialog.whenReady();
  };
  await show();
  return {
    root,
    dialog,
    show,
    part: (name) => textOf(dialog.querySelector(`.cleat-dialog-${name}`)),
  };
}

describe('a dialog with send="fetch"', () => {
  const NEW = `<cleat-dialog label="New" send="fetch" reset-on-open persist="new">
    <form method="post" action="/products">${NAME}<button id="own" name="do" value="it">Go</button></form></cleat-dialog>`;

  it('stays open until the server has saved, and then starts blank', async () => {
    const { dialog, show, part } = await open(NEW);
    enter(dialog, 'name', 'Tea');
    server.replies.push(json({ name: ['Taken.'] }, 422), json({}, 503), json({ id: 1 }, 201));
    await click(dialog, '.cleat-dialog-accept');
    expect([dialog.open, part('field-error')]).to.eql([true, 'Taken.']);
    await click(dialog, '#own');
    const events = record(dialog, 'cleat-saved');
    await click(dialog, '.cleat-dialog-retry');
    expect([dialog.open, events]).to.eql([false, [{ status: 201, data: { id: 1 } }]]);
    expect(server.requests[2]).to.deep.include({
      key: server.requests[1].key,
      sent: { name: 'Tea', do: 'it' },
    });
    await show();
    expect([dialog.values.name, part('restored'), part('status')]).to.eql(['', undefined, '']);
  });

  it('takes what a script fills in as it opens for the record, and not for an edit', async () => {
    const { dialog } = await open(NEW);
    await dialog.close();
    void dialog.showModal();
    field(dialog, 'name').value = 'Tea';
    await dialog.whenReady();
    expect(dialog.dirty).to.be.false;
    server.replies.push(json({ current: { name: 'Coffee' } }, 409));
    await click(dialog, '.cleat-dialog-accept');
    expect(dialog.values.name).to.equal('Coffee');
  });

  it('has a finished wizard start again without the saved record’s id', async () => {
    const { dialog, show } = await open(`<cleat-dialog buttons=""><form method="post">
      <cleat-wizard send="fetch"><input type="hidden" name="id">${page('a')}</cleat-wizard></form></cleat-dialog>`);
    const closed = nextEvent(dialog, 'cleat-close');
    server.replies.push(json({ values: { id: 9 } }));
    await dialog.querySelector('cleat-wizard').next();
    await closed;
    expect(field(dialog, 'id').value).to.equal('9');
    await show();
    expect(field(dialog, 'id').value).to.equal('');
  });

  it('keeps its draft on Escape, and deletes it on Cancel', async () => {
    const { dialog, show, part } = await open(NEW);
    enter(dialog, 'name', 'Tea');
    press('Escape');
    await dialog.whenReady();
    await show();
    expect([dialog.values.name, part('restored')]).to.match(/^Tea,Your unsaved draft/);
    await click(dialog, '.cleat-dialog-cancel');
    await show();
    expect(dialog.values.name).to.equal('');
  });
});

describe('a dialog whose guard saves', () => {
  it('cannot be edited meanwhile, and says that Stop may have come too late', async () => {
    const { dialog, part } = await open(`<cleat-dialog label="New">${NAME}</cleat-dialog>`);
    dialog.addEventListener('cleat-before-close', (event) => event.waitUntil(deferred().promise));
    enter(dialog, 'name', 'Three');
    expect(wouldWarn()).to.be.true;
    const real = window.setTimeout;
    const offered = deferred();
    window.setTimeout = (run, delay) => (delay === 5000 ? offered.resolve(run) : real(run, delay));
    const closing = dialog.close('accept');
    window.setTimeout = real;
    expect(field(dialog, 'name').readOnly).to.be.true;
    (await offered.promise)();
    await dialog.updateComplete;
    await click(dialog, '.cleat-dialog-stop');
    expect([await closing, field(dialog, 'name').readOnly]).to.eql([false, false]);
    expect(part('status')).to.match(/unknown whether/);
  });
});

describe('a dialog in a form', () => {
  for (const [what, outside, close, sent] of [
    ['Cancel gives back what a larger form had', '<button>Save</button>', 'button', 'A'],
    ['a script that closes it gives nothing back', '<button>Save</button>', 'script', 'B'],
    ['Cancel keeps what was typed, if only the dialog can send it', '', 'button', 'B'],
  ]) {
    it(what, async () => {
      const markup = '<cleat-dialog label="Gate"><input name="gate" value="A"></cleat-dialog>';
      const { root, dialog } = await open(`<form>${markup}${outside}</form>`);
      enter(dialog, 'gate', 'B');
      await (close === 'script' ? dialog.close() : click(dialog, '.cleat-dialog-cancel'));
      expect([dialog.open, new FormData(root.firstChild).get('gate')]).to.eql([false, sent]);
    });
  }
});

describe('a reset-on-open dialog in a larger form', () => {
  const DETAILS = `<form><cleat-dialog label="Delivery" reset-on-open><input name="gate"><input name="floor">
    <input type="file" name="map">${formsetMarkup('django', saved('ab'))}</cleat-dialog></form>`;

  it('opens with the accepted values', async () => {
    const { dialog, show } = await open(DETAILS);
    enter(dialog, 'gate', '1234');
    await dialog.close('accept');
    await show();
    enter(dialog, 'floor', '3');
    await dialog.close('accept');
    expect(dialog.values).to.include({ gate: '1234', floor: '3' });
  });

  it('gives back the rows and the file on Cancel', async () => {
    const { root, dialog, show } = await open(DETAILS);
    const formset = dialog.querySelector('cleat-formset');
    const sent = () =>
      [...new FormData(root.firstChild)].map(([name, it]) => [name, it.name ?? it]);
    attach(field(dialog, 'map'), 'first.png');
    await add(formset, 'x');
    await dialog.close('accept');
    const accepted = sent();
    await show();
    attach(field(dialog, 'map'), 'second.png');
    for (const at of [2, 0]) await formset.removeRow(formset.rows[at]);
    await add(formset, 'y');
    await click(dialog, '.cleat-dialog-cancel');
    expect([skusOf(formset), sent()]).to.eql(['abx', accepted]);
  });
});

describe('a wizard in a dialog', () => {
  const wizardIn = (attributes = '') =>
    `<cleat-dialog label="New" buttons=""><cleat-wizard ${attributes}>${page('a', NAME)}${page('b')}</cleat-wizard></cleat-dialog>`;

  it('starts afresh once it has finished, and offers nothing that a guard has saved', async () => {
    const { dialog, show } = await open(wizardIn('persist="new"'));
    const wizard = dialog.firstElementChild;
    wizard.addEventListener('cleat-before-finish', (event) => event.waitUntil(Promise.resolve()));
    enter(wizard, 'name', 'Tea');
    await wizard.next();
    await Promise.all([nextEvent(dialog, 'cleat-close'), wizard.next()]);
    await show();
    await wizard.whenReady();
    expect([wizard.page, wizard.values.name, wizard.querySelector('.cleat-wizard-notice')]).to.eql([
      'a',
      '',
      null,
    ]);
  });

  it('is not left on Escape until the person has agreed to lose their answers', async () => {
    const { dialog } = await open(wizardIn());
    const cancels = record(dialog, 'cleat-cancel');
    enter(dialog, 'name', 'Tea');
    for (const [button, isOpen] of [
      ['cancel', true],
      ['accept', false],
    ]) {
      const asked = nextEvent(document, 'cleat-open');
      press('Escape');
      const { target: question } = await asked;
      expect(question.label).to.equal('Discard your answers?');
      await question.close(button);
      await dialog.whenReady();
      expect([dialog.open, cancels.length]).to.eql([isOpen, isOpen ? 0 : 1]);
    }
  });

  it('has no warning on leaving the page once it is closed, or while its draft holds the answers', async () => {
    const warnings = [];
    for (const attributes of ['', 'persist="new"']) {
      const { dialog } = await open(wizardIn(attributes));
      enter(dialog, 'name', 'Tea');
      warnings.push(wouldWarn());
      await dialog.close();
      await dialog.whenReady();
      warnings.push(wouldWarn());
    }
    expect(warnings).to.eql([true, false, false, false]);
  });

  for (const guard of ['', 'cleat-before-cancel', 'cleat-before-close']) {
    it(`is left at once if ${guard ? `${guard} has asked` : 'a draft holds them'}`, async () => {
      const { dialog } = await open(wizardIn(guard ? '' : 'persist="new"'));
      dialog.addEventListener(guard, (event) => event.waitUntil(Promise.resolve(true)));
      enter(dialog, 'name', 'Tea');
      press('Escape');
      await dialog.whenReady();
      expect(dialog.open).to.be.false;
    });
  }
});

import { expect } from 'chai';
import { deferred, echoUrl, mount, textOf, textsOf } from '../../../test/support/mount.js';
import { BUSY_SELECTOR } from '../../core/hooks/index.js';
import { confirmDialog } from '../../index.js';
import { PendingEvents, whenReady } from './index.js';

const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It did not fail.'),
    (error) => error.message,
  );
const fire = (target, type) => target.dispatchEvent(new Event(type));

/** A target that knows which types it has listeners for. */
class Watched extends EventTarget {
  types = new Set();
  addEventListener(type, listener) {
    this.types.add(type);
    super.addEventListener(type, listener);
  }
  removeEventListener(type, listener) {
    this.types.delete(type);
    super.removeEventListener(type, listener);
  }
}

describe('PendingEvents', () => {
  it('starts a step once the one before has resolved and all its locks have fired', async () => {
    const [target, test, gate] = [new EventTarget(), new PendingEvents(), deferred()];
    const order = [];
    test.addTest(() => {
      test.addEventLock(target, 'a');
      test.addEventLock(target, 'b');
      return gate.promise;
    });
    test.addTest((payload) => (payload.order = [...order, 'step']));
    const running = test.run();
    for (const act of [() => fire(target, 'a'), gate.resolve, () => fire(target, 'b')]) {
      await whenReady();
      order.push('act');
      act();
    }
    expect(await running).to.eql({ order: ['act', 'act', 'act', 'step'] });
  });

  it('starts at once with run(), and in a later task with asyncRun()', async () => {
    const started = [];
    const later = new PendingEvents().addTest(() => started.push('later')).asyncRun();
    new PendingEvents().addTest(() => started.push('now')).run();
    await undefined;
    expect(started).to.eql(['now']);
    await later;
    expect(started).to.eql(['now', 'later']);
  });

  const ENDINGS = {
    'timed out after 50 ms': () => {},
    'threw: Broken': () => expect.fail('Broken'),
    'was aborted: Wrong page': (test) => queueMicrotask(() => test.abortFail('Wrong page')),
  };
  for (const [reason, end] of Object.entries(ENDINGS)) {
    it(`says that a step ${reason}, names the events awaited, and stops listening`, async () => {
      const [target, test] = [new Watched(), new PendingEvents({ timeout: 50 })];
      let wentOn = false;
      test.addTest(function save() {
        test.addEventLock(target, 'started');
        test.addEventLock(target, 'saved');
        fire(target, 'started');
        end(test);
      });
      test.addTest(() => (wentOn = true));
      const message = await failureOf(test.run());
      expect(message).to.include(`Step 1 (save) ${reason}`);
      expect(message).to.include('Still awaited: "saved" on Watched.');
      expect([wentOn, [...target.types]]).to.eql([false, []]);
    });
  }

  it('refuses bad arguments', () => {
    expect(() => new PendingEvents().addEventLock(null, 'a')).to.throw(TypeError, 'not null');
    expect(() => new PendingEvents().addTest()).to.throw(TypeError);
    expect(() => new PendingEvents({ timeout: -1 })).to.throw(RangeError);
  });
});

describe('whenReady', () => {
  it('waits for loads, for the elements that they make, and inside shadow roots', async () => {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<cleat-repeat src="${echoUrl('[1, 2]')}">
      <template><cleat-message text="Ready"></cleat-message></template>
    </cleat-repeat>`;
    await whenReady();
    expect(textsOf(root, '.cleat-message-text')).to.eql(['Ready', 'Ready']);
  });

  it('looks only under its root, and skips what waits behind a modal dialog', async () => {
    const stage = await mount(`<div><p></p>
      <cleat-wizard><cleat-wizard-page></cleat-wizard-page></cleat-wizard></div>`);
    const [wizard, gate] = [stage.querySelector('cleat-wizard'), deferred()];
    const ask = () => confirmDialog({ label: 'Sure?' });
    wizard.addEventListener('cleat-before-finish', (event) =>
      event.waitUntil(gate.promise.then(ask)),
    );
    const finishing = wizard.next();
    await whenReady(stage.querySelector('p'));
    expect(wizard.matches(BUSY_SELECTOR)).to.be.true;

    gate.resolve();
    await whenReady();
    expect(wizard.matches('[data-blocked]:not([data-ready])')).to.be.true;
    document.querySelector('.cleat-dialog-accept').click();
    await whenReady();
    expect(wizard.matches('[data-ready]')).to.be.true;
    expect(await finishing).to.be.true;
  });
});

describe('an opener that uses PendingEvents', () => {
  const DIALOG = `<cleat-dialog label="New project" buttons=""><cleat-wizard cancelable>
    <cleat-wizard-page name="name"><input name="project" value="Atlas" /></cleat-wizard-page>
    <cleat-wizard-page name="skipped" when="!project"></cleat-wizard-page>
    <cleat-wizard-page name="access"></cleat-wizard-page>
    <cleat-wizard-page name="review"></cleat-wizard-page>
  </cleat-wizard></cleat-dialog>`;
  let dialog, wizard, test;

  /** Adds a step that clicks a button of the wizard, and waits for these events. */
  const click = (button, ...types) =>
    test.addTest(() => {
      for (const type of types) test.addEventLock(dialog, type);
      wizard.querySelector(`.cleat-wizard-${button}`).click();
    });

  /** Adds a step that notes the page, and the buttons that can be pressed. */
  const look = () =>
    test.addTest(({ seen }) => {
      const buttons = wizard.querySelectorAll('[data-cleat-button]:enabled');
      seen.push(`${wizard.page}: ${[...buttons].map(textOf).sort().join(' ')}`);
    });

  beforeEach(async () => {
    dialog = await mount(DIALOG);
    wizard = dialog.querySelector('cleat-wizard');
    test = new PendingEvents({ timeout: 20_000 });
    test.addTest((payload) => {
      test.addEventLock(dialog, 'cleat-open');
      Object.assign(payload, { seen: [], closing: dialog.showModal() });
    });
  });

  it('sees a wizard’s buttons and the order of its pages, up to Finish', async () => {
    for (const button of ['next', 'back', 'next', 'next']) {
      look();
      click(button, 'cleat-page-change');
    }
    look();
    click('finish', 'cleat-finish', 'cleat-close');
    const { seen, closing } = await test.run();
    const [first, middle] = ['name: Cancel Next', 'access: Back Cancel Next'];
    expect(seen).to.eql([first, middle, first, middle, 'review: Back Cancel Finish']);
    expect(await closing).to.equal('finish');
  });

  it('sees a vetoed move stay, and a delayed one arrive', async () => {
    const gate = deferred();
    const guards = [(event) => event.preventDefault(), (event) => event.waitUntil(gate.promise)];
    wizard.addEventListener('cleat-before-page-change', (event) => guards.shift()(event));
    const note = ({ seen }) => seen.push([wizard.page, wizard.hasAttribute('data-ready')]);
    click('next', 'cleat-before-page-change').addTest(note);
    click('next', 'cleat-before-page-change').addTest(note);
    test.addTest(() => {
      test.addEventLock(wizard, 'cleat-page-change');
      gate.resolve();
    });
    const { seen } = await test.addTest(note).asyncRun();
    expect(seen).to.eql([
      ['name', true],
      ['name', false],
      ['access', true],
    ]);
  });

  it('sees Cancel close the dialog', async () => {
    wizard.addEventListener('cleat-finish', () => test.abortFail('It finished.'));
    const { closing } = await click('cancel', 'cleat-cancel', 'cleat-close').run();
    expect([await closing, dialog.open]).to.eql(['cancel', false]);
  });

  for (const button of ['accept', 'cancel']) {
    it(`sees a dialog’s title, and its ${button} button close it`, async () => {
      dialog.buttons = 'cancel accept';
      test.addTest((payload) => {
        payload.title = textOf(dialog.querySelector('.cleat-dialog-title'));
        test.addEventLock(dialog, 'cleat-close');
        dialog.querySelector(`.cleat-dialog-${button}`).click();
      });
      const { title, closing } = await test.run();
      expect([title, await closing]).to.eql(['New project', button]);
    });
  }
});

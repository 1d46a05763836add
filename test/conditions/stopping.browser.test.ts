import { expect } from 'chai';
import '../../src/index.js';
import { deferred, mount, record, textOf } from '../support/mount.js';
import { SPECIMENS } from '../support/specimens.js';

/** For each element with guards: one of its actions, and how to start it. */
const ACTIONS = {
  form: ['submit', (form) => form.submit()],
  wizard: ['cancel', (wizard) => wizard.cancel()],
  dialog: ['close', (dialog) => (dialog.showModal(), dialog.close('accept'))],
  tree: ['remove', (tree) => tree.removeItems(['all'])],
  formset: ['row-add', (formset) => formset.addRow()],
};

/** Holds back every timer of a second or more, until the test lets that much time pass. */
function useClock() {
  const { setTimeout, clearTimeout } = window;
  const timers = new Map();
  beforeEach(() => {
    timers.clear();
    window.setTimeout = (run, delay, ...args) => {
      if (!(delay >= 1000)) return setTimeout(run, delay, ...args);
      const id = Symbol();
      timers.set(id, { run, delay });
      return id;
    };
    window.clearTimeout = (id) => (typeof id === 'symbol' ? timers.delete(id) : clearTimeout(id));
  });
  afterEach(() => Object.assign(window, { setTimeout, clearTimeout }));
  return {
    timers,
    pass(milliseconds) {
      for (const [id, timer] of timers) {
        if ((timer.delay -= milliseconds) <= 0 && timers.delete(id)) timer.run();
      }
    },
  };
}

for (const [name, [action, start]] of Object.entries(ACTIONS)) {
  describe(`a guard of <cleat-${name}> that does not answer`, () => {
    const clock = useClock();

    async function startWaiting() {
      const element = await mount(SPECIMENS[name].html);
      const answer = deferred();
      const guards = [];
      const guard = (event) => guards.push(event) && event.waitUntil(answer.promise);
      element.addEventListener(`cleat-before-${action}`, guard, { once: true });
      element.querySelector('input, button:enabled').focus();
      const result = start(element);
      async function stopAfter(milliseconds) {
        clock.pass(milliseconds);
        await element.updateComplete;
        return element.querySelector(`.cleat-${name}-stop`);
      }
      return { element, answer, result, signal: guards[0].signal, stopAfter };
    }

    it('gets a Stop button after 5 seconds, which aborts it for good', async () => {
      const { element, answer, result, signal, stopAfter } = await startWaiting();
      const done = record(element, `cleat-${action}`);
      const starter = document.activeElement;
      expect(await stopAfter(4999)).to.be.null;
      const stop = await stopAfter(1);
      stop.focus();
      expect([textOf(stop), document.activeElement === stop]).to.eql(['Stop', true]);
      expect(textOf(element.querySelector('[role=alert]'))).to.equal('Still waiting…');
      stop.click();
      answer.resolve();
      expect([signal.aborted, await result]).to.eql([true, false]);
      await element.whenReady();
      expect(element.querySelectorAll(`.cleat-${name}-stop, .cleat-${name}-error`)).to.have.length(
        0,
      );
      expect([done.length, document.activeElement === starter]).to.eql([0, true]);
      expect(await start(element)).to.be.true;
    });

    it('loses that button when it answers after all', async () => {
      const { answer, result, stopAfter } = await startWaiting();
      await stopAfter(5000);
      answer.resolve();
      expect([await result, await stopAfter(0)]).to.eql([true, null]);
    });

    it('leaves no timer once the element is removed', async () => {
      const { element, result } = await startWaiting();
      element.remove();
      expect([await result, clock.timers.size]).to.eql([false, 0]);
    });
  });
}

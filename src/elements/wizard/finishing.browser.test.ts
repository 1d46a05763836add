import { expect } from 'chai';
import { mount, record } from '../../../test/support/mount.js';
import {
  attach,
  click,
  enter,
  field,
  mountInForm,
  mountWizard,
  page,
} from '../../core/form/support.test.js';
import './index.js';

const TWO = [page('a', '<input name="x" required>'), page('b')];
const SUBMIT = { attributes: 'page="b"', beside: '<button id="save">Save</button>' };

/**
 * A form that really submits, to an address that leaves the page where it is. A 204 would too, but
 * Firefox closes the runner's socket as soon as a request to leave is sent.
 */
async function mountLeaving(attributes = '', formAttributes = '') {
  const form = await mount(
    `<form method="post" action="javascript:void 0" ${formAttributes}>
      <cleat-wizard ${attributes}>${page('a')}</cleat-wizard>
    </form>`,
  );
  return { wizard: form.firstElementChild, submits: record(form, 'submit') };
}

describe('finishing a wizard', () => {
  it('leaves the form to the outer wizard when it is nested', async () => {
    const inner = `<cleat-wizard>${page('inner')}</cleat-wizard>`;
    const { wizard, sent } = await mountInForm([page('a', inner)]);
    expect([await wizard.querySelector('cleat-wizard').next(), sent.length]).to.eql([true, 0]);
    expect([await wizard.next(), sent.length]).to.eql([true, 1]);
  });

  it('saves nothing again when focus then leaves the last field', async () => {
    const wizard = await mountWizard([page('a', '<input name="x">')], 'persist="ended"');
    const input = field(wizard, 'x');
    input.value = 'typed';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect(sessionStorage.getItem('ended')).to.contain('typed');
    await wizard.next();
    input.dispatchEvent(new Event('change', { bubbles: true }));
    expect(sessionStorage.getItem('ended')).to.be.null;
  });

  for (const name of ['matches', 'parentNode', 'nodeType', 'getRootNode']) {
    it(`submits a field named "${name}", which hides that member of the form`, async () => {
      const { wizard, sent } = await mountInForm([page('a', `<input name="${name}" value="1">`)]);
      await click(wizard, '.cleat-wizard-finish');
      expect(sent).to.eql([[[name, '1']]]);
    });
  }

  it('opens the details around a bad field, and focuses it', async () => {
    const wizard = await mountWizard([page('a', '<details><input name="x" required></details>')]);
    await wizard.next();
    expect(document.activeElement === field(wizard, 'x')).to.be.true;
  });

  it('takes a message away when a listener on the form mends the field', async () => {
    const { wizard, form } = await mountInForm([page('a', '<input name="x">')]);
    const input = field(wizard, 'x');
    input.setCustomValidity('Taken');
    await click(wizard, '.cleat-wizard-finish');
    expect(input.ariaInvalid).to.equal('true');
    form.addEventListener('input', () => input.setCustomValidity(''));
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect(input.ariaInvalid).to.be.null;
  });

  it('fires cleat-finish with the answers, and then submits the form', async () => {
    const { wizard, sent } = await mountInForm(TWO);
    const seen = [];
    wizard.addEventListener('cleat-finish', ({ detail }) =>
      seen.push(detail.values, [...detail.formData], sent.length),
    );
    enter(wizard, 'x', '1');
    await click(wizard, '.cleat-wizard-next');
    await click(wizard, '.cleat-wizard-finish');
    expect(seen).to.eql([{ x: '1' }, [['x', '1']], 0]);
    expect(sent).to.eql([[['x', '1']]]);
  });

  it('works with no form', async () => {
    const wizard = await mountWizard([page('a')]);
    const finishes = record(wizard, 'cleat-finish');
    expect([await wizard.next(), finishes.length]).to.eql([true, 1]);
  });

  it('submits once, and stays busy until the timeout', async () => {
    const { wizard, submits } = await mountLeaving('submit-timeout="50"');
    const results = await Promise.all([wizard.next(), wizard.next()]);
    await wizard.updateComplete;
    expect([results, wizard.hasAttribute('data-ready')]).to.eql([[true, false], false]);
    await wizard.whenReady();
    expect(submits).to.have.length(1);
  });

  for (const [attributes, sends] of [
    ['', [false, true]],
    ['submit-timeout="10000"', [true]],
  ]) {
    it(`${attributes ? 'sends again at once' : 'first says that it has sent'} after a timeout ${attributes}`, async () => {
      const { wizard } = await mountLeaving(attributes);
      const real = window.setTimeout;
      window.setTimeout = (run, delay) => real(run, delay === 10_000 ? 0 : delay);
      try {
        await wizard.next();
        for (const isSent of sends) {
          await wizard.whenReady();
          expect(await wizard.next()).to.equal(isSent);
          await wizard.whenReady();
          expect(wizard.textContent.includes('already sent')).to.equal(!isSent);
        }
      } finally {
        window.setTimeout = real;
      }
    });
  }

  for (const [cause, act] of [
    ['a reset', (wizard) => wizard.reset()],
    [
      'a return from the browser’s cache',
      () => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
    ],
  ]) {
    it(`stops being busy on ${cause}`, async () => {
      const { wizard } = await mountLeaving('submit-timeout="600000"');
      await wizard.next();
      act(wizard);
      await wizard.updateComplete;
      expect(wizard.hasAttribute('data-ready')).to.be.true;
    });
  }

  it('is not busy when the answer goes to a frame', async () => {
    await mount('<iframe name="answer"></iframe>');
    const { wizard, submits } = await mountLeaving('', 'target="answer"');
    await wizard.next();
    await wizard.updateComplete;
    expect([submits.length, wizard.hasAttribute('data-ready')]).to.eql([1, true]);
  });

  it('cancels by a button that only a cancelable wizard has', async () => {
    const wizard = await mountWizard(TWO);
    const cancels = record(wizard, 'cleat-cancel');
    expect(wizard.querySelector('.cleat-wizard-cancel')).to.be.null;
    wizard.cancelable = true;
    await wizard.whenReady();
    await click(wizard, '.cleat-wizard-cancel');
    expect(cancels).to.have.length(1);
  });
});

describe('the form around a wizard', () => {
  it('is submitted by the author’s own button', async () => {
    const { form, wizard, sent } = await mountInForm(TWO, SUBMIT);
    enter(wizard, 'x', '1');
    form.querySelector('#save').click();
    expect(sent).to.eql([[['x', '1']]]);
  });

  for (const [way, submit] of [
    ['the author’s button', (form) => form.querySelector('#save').click()],
    ['requestSubmit()', (form) => form.requestSubmit()],
  ]) {
    it(`has the page shown whose field stops ${way}`, async () => {
      const { form, wizard, sent } = await mountInForm(TWO, SUBMIT);
      submit(form);
      await wizard.whenReady();
      expect([wizard.page, document.activeElement.name, sent]).to.eql(['a', 'x', []]);
    });
  }

  it('can be asked for its validity without moving the wizard', async () => {
    const { form, wizard } = await mountInForm(TWO, SUBMIT);
    form.checkValidity();
    await wizard.whenReady();
    expect([wizard.page, field(wizard, 'x').checkVisibility()]).to.eql(['b', false]);
  });

  for (const target of ['wizard', 'form']) {
    it(`returns to the start on the ${target}’s reset()`, async () => {
      const first = `<input name="x" value="default"><input name="more" type="checkbox">
        <select name="s"><option>1</option><option>2</option></select>
        <input name="f" type="file"><test-picker name="p"></test-picker>`;
      const mounted = await mountInForm([
        page('a', first),
        page('b', '<input name="y" required>', 'when="more"'),
      ]);
      const { wizard } = mounted;
      const defaults = wizard.values;
      for (const [name, value] of Object.entries({ x: 'typed', more: true, s: '2', p: ['1'] })) {
        enter(wizard, name, value);
      }
      attach(field(wizard, 'f'), 'a.txt');
      wizard.showErrors({ y: 'Bad', other: 'Worse' });
      mounted[target].reset();
      await wizard.whenReady();
      expect([wizard.page, wizard.route, wizard.values]).to.eql(['a', ['a'], defaults]);
      expect(wizard.querySelector('.cleat-wizard-error, .cleat-wizard-field-error')).to.be.null;
    });
  }
});

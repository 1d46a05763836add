import { expect } from 'chai';
import { mountInForm, page } from '../../core/form/support.test.js';
import '../../index.js';
import { WizardHarness } from '../../../dist/automation/testing/index.js';

/** Fills a field, which the page rewrites by `mask`. Gives what `fill()` threw, if anything. */
async function fill(html, value, mask?) {
  const { form } = await mountInForm([page('a', html)]);
  const field = form.querySelector('[name=x]');
  if (mask) field.addEventListener('input', () => (field.value = mask(field.value)));
  const wizard = await WizardHarness.find(form);
  return wizard
    .fill({ x: value })
    .then(() => '', String)
    .finally(() => form.remove());
}

const TEXT = '<input name="x">';
const digits = (text) => text.replace(/\D/g, '');
/** Rewrites only the whole text. */
const turning = (from, to) => (text) => (text === from ? to : text);

describe('fill()', () => {
  for (const [title, message, ...args] of [
    [
      'a text that is cut',
      'given "abcd", and holds "abc"',
      '<input name="x" maxlength="3">',
      'abcd',
    ],
    ['zeros that are cut', 'holds "10"', '<input name="x" maxlength="2">', 100],
    ['zeros that are added', 'holds "500"', TEXT, '5', turning('5', '500')],
    ['thousands that are added', 'holds "5,000"', TEXT, '5', turning('5', '5,000')],
    [
      'a password in another case',
      'holds 3 others',
      '<input name="x" type="password">',
      'AbC',
      (it) => it.toLowerCase(),
    ],
    ['letters that are dropped', 'holds "12"', TEXT, '12kg', digits],
    ['a decimal comma that is dropped', 'holds "15"', TEXT, '1,5', digits],
    ['a sign that is dropped', 'holds "5"', TEXT, '-5', digits],
    ['a comma among words', 'holds "a b"', TEXT, 'a, b', (it) => it.replace(',', '')],
    ['a text that is completed', 'holds "London"', TEXT, 'Lon', turning('Lon', 'London')],
    ['a clamped slider', 'holds "10"', '<input name="x" type="range" max="10">', 11],
    ['a second field of the name', '2 fields have that name', TEXT + TEXT, 'a'],
    [
      'a box that stays clear',
      'took a click back',
      '<input name="x" type="checkbox" onclick="return false">',
      true,
    ],
    [
      'a password, without showing it',
      'given 4 characters, and holds 3',
      '<input name="x" type="password" maxlength="3">',
      'abcd',
    ],
  ]) {
    it(`fails for ${title}`, async () => expect(await fill(...args)).to.include(message));
  }

  for (const [given, held] of [
    ['4111111111111111', '4111 1111 1111 1111'],
    ['555-1234', '5551234'],
    ['020 7946', '+44 20 7946'],
    ['1200.5', '€1.200,50'],
    ['12.50', '12.5'],
    ['5', '5.00'],
    ['5', '005'],
    ['1,200', '1200'],
    ['1.2.2030', '01/02/2030'],
    ['sw1a1aa', 'SW1A 1AA'],
    ['ab12', 'INV-AB12'],
  ]) {
    it(`lets a mask write ${given} as ${held}`, async () =>
      expect(await fill(TEXT, given, turning(given, held))).to.equal(''));
  }

  it('fails if a later field empties an earlier one', async () => {
    const { form } = await mountInForm([
      page('a', `${TEXT}<input name="y" oninput="form.x.value = ''">`),
    ]);
    const wizard = await WizardHarness.find(form);
    expect(await wizard.fill({ x: 'a', y: 'b' }).catch(String)).to.include('A later field');
    form.remove();
  });

  it('reaches a box that is off the screen through its label', async () => {
    const box = '<input name="x" type="checkbox" style="position: fixed; left: -999px">';
    expect(await fill(`<label>${box} Yes</label>`, true)).to.equal('');
  });
});

import { expect } from 'chai';
import { mountSelect } from './support.test.js';

describe('a tree select in a form', () => {
  it('submits its id under its name, at once', async () => {
    const { form, select, sent } = await mountSelect();
    expect(sent()).to.eql(['']);
    select.value = 42;
    expect(sent()).to.eql(['42']);
    select.setAttribute('name', 'other');
    expect([...new FormData(form)]).to.eql([['other', '42']]);
  });

  it('is invalid while it is required and empty, or has a custom message', async () => {
    const { form, select, input } = await mountSelect('required');
    expect([form.reportValidity(), document.activeElement === input]).to.eql([false, true]);
    expect([select.validity.valueMissing, select.validationMessage]).to.eql([
      true,
      'Choose an item from the list.',
    ]);
    select.value = 'tea';
    expect(form.checkValidity()).to.be.true;
    select.setCustomValidity('Sold out.');
    expect([form.checkValidity(), select.validationMessage]).to.eql([false, 'Sold out.']);
  });

  it('goes back to its value attribute on a reset, with no event', async () => {
    const { form, select, input, type, keys, events } = await mountSelect('value="tea"');
    await type('cocoa');
    await keys('Enter');
    for (let resets = 0; resets < 2; resets++) {
      form.reset();
      await select.whenReady();
      expect([select.value, input.value, events.length]).to.eql(['tea', 'Tea', 2]);
    }
  });

  for (const selector of ['cleat-tree-select', 'fieldset']) {
    it(`is left out, and stays shut, while its ${selector} is disabled`, async () => {
      const { form, select, input, part, click, isOpen, sent } =
        await mountSelect('multiple value="42"');
      await click(input);
      form.querySelector(selector).disabled = true;
      await select.whenReady();
      await click(part('control'));
      expect([sent(), isOpen(), input.disabled]).to.eql([[], false, true]);
      expect([part('clear'), part('chip-remove')]).to.eql([null, null]);
      form.querySelector(selector).disabled = false;
      await select.whenReady();
      await click(input);
      expect([sent(), isOpen()]).to.eql([['42'], true]);
    });
  }
});

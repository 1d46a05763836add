import { expect } from 'chai';
import { nextFrame, press, textOf } from '../../../test/support/mount.js';
import { mountSelect } from './support.test.js';

const many = (count) => Array.from({ length: count }, (_, id) => ({ id, label: `Item ${id}` }));

describe('a tree select', () => {
  it('is a combobox of one line, named by its label', async () => {
    const { select, input, click, isOpen } = await mountSelect('placeholder="Choose" required');
    const aria = (name) => input.getAttribute(`aria-${name}`);
    expect([select.value, select.offsetHeight, input.placeholder]).to.eql(['', 36, 'Choose']);
    expect([input.role, ...['label', 'haspopup', 'expanded', 'required'].map(aria)]).to.eql(
      'combobox Category tree false true'.split(' '),
    );
    await click(select.labels[0]);
    expect([document.activeElement === input, isOpen()]).to.eql([true, false]);
    await click(input);
    expect([aria('expanded'), isOpen()]).to.eql(['true', true]);
    expect(document.getElementById(aria('controls')).role).to.equal('tree');
  });

  it('chooses by a click, and fires input and change once', async () => {
    const { select, input, row, click, events, isOpen } = await mountSelect();
    await click(input);
    await click(row('drinks').querySelector('.cleat-tree-toggle'));
    await click(row('old'));
    expect([select.value, isOpen(), events]).to.eql(['', true, []]);
    await click(row(42));
    expect([select.value, input.value, isOpen()]).to.eql(['42', 'Bread, sliced', false]);
    expect(document.activeElement === input).to.be.true;
    await click(input);
    await click(row(42));
    select.value = 'tea';
    await select.whenReady();
    expect([input.value, isOpen(), events]).to.eql(['Tea', false, ['input', 'change']]);
  });

  it('moves by the arrows with focus in the input, and chooses only on Enter', async () => {
    const { select, input, keys, active } = await mountSelect();
    await keys('ArrowDown');
    expect(active()).to.equal('drinks');
    await keys('End');
    expect(active()).to.equal('old');
    await keys('Home', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowDown');
    expect([active(), select.value, document.activeElement === input]).to.eql(['tea', '', true]);
    await keys('Enter');
    expect([select.value, active()]).to.eql(['tea', undefined]);
  });

  it('mirrors the arrows from right to left', async () => {
    const { keys, active } = await mountSelect('dir="rtl"');
    await keys('ArrowDown', 'ArrowLeft', 'ArrowLeft');
    expect(active()).to.equal('tea');
  });

  it('searches as one types, and Enter chooses the first match', async () => {
    const { select, type, keys, rows, events } = await mountSelect('value="42"');
    await type('nothing');
    await keys('Enter');
    expect([select.value, textOf(select.querySelector('[role=status]'))]).to.eql([
      '42',
      'Nothing matches',
    ]);
    await type('assa');
    expect([rows(), events]).to.eql([['Drinks', 'Tea', 'Assam'], []]);
    for (const key of [' ', 'ArrowLeft', 'Home'])
      expect(press(key).defaultPrevented, key).to.be.false;
    expect(press('Enter', { isComposing: true }).defaultPrevented).to.be.false;
    await keys('Enter');
    expect([select.value, events]).to.eql(['assam', ['input', 'change']]);
  });

  it('keeps its value when Escape, Tab, a blur or a press outside closes the list', async () => {
    const { form, select, input, type, isOpen, events } = await mountSelect('value="cocoa"');
    const outside = () => form.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    for (const close of [() => press('Escape'), () => press('Tab'), () => input.blur(), outside]) {
      await type('sen');
      expect(isOpen()).to.be.true;
      close();
      await select.whenReady();
      expect([isOpen(), select.value, input.value, events]).to.eql([false, 'cocoa', 'Cocoa', []]);
    }
  });

  it('opens on the chosen item, wherever that is', async () => {
    const items = [{ id: 'all', label: 'All', children: many(3000) }];
    const { select, input, part, row, click, active } = await mountSelect('value="2500"', items);
    await click(input);
    await nextFrame();
    await select.whenReady();
    const [list, chosen] = [part('popup'), row(2500)].map((it) => it.getBoundingClientRect());
    expect(active()).to.equal('2500');
    expect(chosen.top).to.be.within(list.top, list.bottom - chosen.height);
    expect([list.top - select.getBoundingClientRect().bottom, list.width].map(Math.round)).to.eql([
      4,
      select.offsetWidth,
    ]);
  });

  it('is emptied by Clear, or by deleting the label and leaving', async () => {
    const { select, part, click, type, keys, events } = await mountSelect('value="tea"');
    await click(part('clear'));
    expect([select.value, part('clear'), events]).to.eql(['', null, ['input', 'change']]);
    select.value = 'tea';
    await type('');
    await keys('Escape');
    await type('x');
    await type('');
    await keys('Tab');
    expect(select.value).to.equal('tea');
    await type('');
    await keys('Tab');
    expect(select.value).to.equal('');
  });

  it('only opens a folder with leaves-only', async () => {
    const { select, input, row, click, type, keys } = await mountSelect('leaves-only');
    await click(input);
    await click(row('drinks'));
    expect([select.value, row('drinks').ariaExpanded]).to.eql(['', 'true']);
    await type('tea');
    await keys('Enter', 'ArrowDown', 'Enter');
    expect(select.value).to.equal('sencha');
  });
});

describe('a tree select with multiple', () => {
  for (const [attributes, value] of Object.entries({
    '': ['tea', 'sencha', 'assam'],
    'cascade="top"': ['tea'],
    'cascade="off"': ['tea'],
    'leaves-only': ['sencha', 'assam'],
    'leaves-only cascade="off"': [],
  })) {
    it(`ticks a folder as ${JSON.stringify(value)} with "${attributes}"`, async () => {
      const { select, type, keys, isOpen, sent } = await mountSelect(`multiple ${attributes}`);
      await type('tea');
      await keys('Enter');
      expect([select.value, sent(), isOpen()]).to.eql([value, value, true]);
    });
  }

  it('shows chips, which a click or Backspace removes', async () => {
    const { select, part, row, chips, click, keys, events } = await mountSelect(
      'value="cocoa,42,gone" multiple',
    );
    expect(chips()).to.eql(['Cocoa', 'Bread, sliced', 'gone']);
    expect([part('chip').dataset.id, part('chip-remove').ariaLabel]).to.eql([
      'cocoa',
      'Remove Cocoa',
    ]);
    await keys('Backspace');
    await click(part('chip-remove'));
    expect([select.value, events.length]).to.eql([['42'], 4]);
    await keys('ArrowDown', ' ');
    await click(row('drinks').querySelector('.cleat-tree-checkbox'));
    expect(select.value).to.eql(['drinks', 'tea', 'sencha', 'assam', 'cocoa']);
  });

  it('counts the items that it has no room for', async () => {
    const items = [{ label: 'All', children: many(1500) }];
    const { part, chips, keys, sent } = await mountSelect('multiple leaves-only', items);
    await keys('ArrowDown', 'Enter');
    expect([chips().length, textOf(part('more')), sent().length]).to.eql([100, '1,400 more', 1500]);
  });
});

describe('a tree select with several choices', () => {
  it("keeps a disabled item's chip", async () => {
    const { select, part, keys, click } = await mountSelect('multiple value="cocoa,42,old"');
    expect(select.querySelector('[data-id="old"] button')).to.be.null;
    await keys('Backspace');
    expect(select.value).to.eql(['cocoa', 'old']);
    await click(part('clear'));
    await keys('Backspace');
    expect([select.value, part('clear')]).to.eql([['old'], null]);
  });

  it('starts another search after a click on a match', async () => {
    const { input, type, click, row } = await mountSelect('multiple');
    await type('coc');
    await click(row('cocoa'));
    document.execCommand('insertText', false, 'sen');
    expect(input.value).to.equal('sen');
  });

  it('does not tick again after Back what came selected and was taken out', async () => {
    const mountIt = async () => {
      const mounted = await mountSelect('multiple', [{ id: 'f', label: 'f', lazy: true }]);
      mounted.select.loadChildren = () =>
        ['a', 'b'].map((id) => ({ id, label: id, selected: true }));
      return mounted;
    };
    const { setFormValue } = ElementInternals.prototype;
    const first = await mountIt();
    await first.keys('ArrowDown', 'ArrowRight');
    let kept;
    ElementInternals.prototype.setFormValue = function (value, state) {
      if (this.form === first.form) kept = state;
    };
    await first.keys('Backspace', 'Backspace').finally(() => {
      ElementInternals.prototype.setFormValue = setFormValue;
    });
    const value = first.select.value;
    const second = await mountIt();
    second.select.formStateRestoreCallback(kept, 'restore');
    await second.keys('ArrowDown', 'Home', 'ArrowRight');
    expect([value, second.rows(), second.sent()]).to.eql([[], ['f', 'a', 'b'], []]);
  });
});

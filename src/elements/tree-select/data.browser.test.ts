import { expect } from 'chai';
import { deferred, echoUrl, record, textOf } from '../../../test/support/mount.js';
import { ITEMS, mountSelect } from './support.test.js';

const urlOf = (data) => echoUrl(JSON.stringify(data));
const LAZY = [{ id: 'tea', label: 'Tea', lazy: true }];

describe("a tree select's data", () => {
  it('comes from items, from src, and under other keys', async () => {
    const { select, input } = await mountSelect('value="a,b"', null);
    const steps = {
      Assigned: { items: [{ id: 'a,b', label: 'Assigned' }] },
      Loaded: { src: urlOf([{ id: 'a,b', label: 'Loaded' }]) },
      Keyed: {
        items: [{ pk: 1, name: 'Top', kids: [{ pk: 'a,b', name: 'Keyed' }] }],
        ...{ idKey: 'pk', labelKey: 'name', childrenKey: 'kids' },
      },
    };
    for (const [label, properties] of Object.entries(steps)) {
      await Object.assign(select, properties).whenReady();
      expect([select.value, input.value]).to.eql(['a,b', label]);
    }
  });

  it('has value-label stand in until the item is known, and for no other value', async () => {
    const children = urlOf([{ id: 7, label: 'Sencha' }]);
    const { select, input, keys, sent } = await mountSelect(
      `value="7" value-label="Green tea" children-src="${children}"`,
      LAZY,
    );
    expect([input.value, sent()]).to.eql(['Green tea', ['7']]);
    select.value = '8';
    expect(select.selectedLabels).to.eql(['8']);
    select.value = '7';
    await keys('ArrowDown', 'ArrowRight', 'Escape');
    expect(input.value).to.equal('Sencha');
  });

  it('takes a value-label for each id', async () => {
    const { chips } = await mountSelect(`multiple value="1,2" value-label='["A, a", "B"]'`, LAZY);
    expect(chips()).to.eql(['A, a', 'B']);
  });

  it('is loaded for a ticked folder with leaves-only, and the field is invalid meanwhile', async () => {
    const { select, keys, row, events } = await mountSelect('multiple leaves-only', LAZY);
    const reply = deferred();
    select.loadChildren = () => reply.promise;
    await keys('ArrowDown');
    row('tea').click();
    expect([select.value, select.validity.badInput, events]).to.eql([[], true, []]);
    reply.resolve([{ id: 7, label: 'Sencha' }]);
    await select.whenReady();
    expect([select.value, select.validity.valid, events]).to.eql([
      ['7'],
      true,
      ['input', 'change'],
    ]);
  });

  it('stays text', async () => {
    const { select, chips } = await mountSelect('multiple value="1"', [
      { id: 1, label: '<img src>' },
    ]);
    expect([chips(), select.querySelector('img')]).to.eql([['<img src>'], null]);
  });

  it("is reported once if it is bad, as the field's own error", async () => {
    const { form, select, part } = await mountSelect('value="tea"');
    const errors = record(form, 'cleat-error');
    select.items = [ITEMS[1], ITEMS[1]];
    await select.whenReady();
    expect(textOf(part('error'))).to.match(/"42" is repeated/);
    expect([errors.length, select.querySelector('.cleat-tree-error')]).to.eql([1, null]);
    Object.assign(select, { items: ITEMS, value: {} });
    await select.whenReady();
    expect(textOf(part('error'))).to.equal('value must be a string or number, not an object.');
    expect(select.value).to.equal('tea');
  });
});

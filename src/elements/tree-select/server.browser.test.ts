import { expect } from 'chai';
import { deferred, echoUrl, press } from '../../../test/support/mount.js';
import { ModelServer } from '../../../test/tree/model-server.js';
import { mountSelect } from './support.test.js';

const RECORDS = Array.from({ length: 1000 }, (_, id) => ({ id, label: `Record ${id}` }));

/** One folder of records. `gate` holds back every reply. */
function recordSource() {
  const source = {
    gate: undefined,
    isDown: false,
    limits: new Set(),
    async children({ parent, offset, limit, filter }) {
      source.limits.add(limit);
      await source.gate;
      if (source.isDown) throw new Error('Down');
      const found = RECORDS.filter(({ label }) => label.includes(filter ?? ''));
      if (parent !== null)
        return { items: found.slice(offset, offset + limit), total: found.length };
      const folder = { id: 'all', label: 'All', lazy: true, match: filter ? false : undefined };
      return found.length > 0 ? [folder] : [];
    },
    async locate({ ids }) {
      await source.gate;
      if (source.isDown || source.isLost) throw new Error('Down');
      const pathTo = (id) => [
        { id: 'all', index: 0 },
        { id, index: id },
      ];
      return ids.flatMap((id) => RECORDS[id] ?? []).map((it) => ({ ...it, path: pathTo(it.id) }));
    },
  };
  return source;
}

async function mountOn(source, attributes = '') {
  const mounted = await mountSelect(attributes, null);
  await Object.assign(mounted.select, { source }).whenReady();
  return mounted;
}

describe('a tree select on a server', () => {
  it('shows value-label until locate answers, and opens on an item of a late page', async () => {
    const [source, gate] = [recordSource(), deferred()];
    source.gate = gate.promise;
    const { select, input, click, keys, active, events } = await mountSelect(
      'value="742" value-label="Stale" page-size="50"',
      null,
    );
    await Object.assign(select, { source }).updateComplete;
    expect([input.value, select.hasAttribute('data-ready')]).to.eql(['Stale', false]);
    gate.resolve();
    await select.whenReady();
    expect([input.value, events]).to.eql(['Record 742', []]);
    await click(input);
    expect([active(), [...source.limits]]).to.eql(['742', [50]]);
    await keys('End', 'Enter');
    expect([select.value, input.value]).to.eql(['999', 'Record 999']);
  });

  it('has an early Enter wait for the matches, and opens on that choice next time', async () => {
    const { select, input, type, click, active, isOpen, events } = await mountOn(
      recordSource(),
      'leaves-only',
    );
    void type('Record 815');
    press('Enter');
    await select.whenReady();
    expect([select.value, input.value, isOpen()]).to.eql(['815', 'Record 815', false]);
    await click(input);
    expect([active(), events]).to.eql(['815', ['input', 'change']]);
  });

  it('makes that choice although the person has left, and holds the form until then', async () => {
    const { select, form, input, type, sent, isOpen } = await mountOn(
      recordSource(),
      'leaves-only',
    );
    void type('Record 815');
    press('Enter');
    press('Tab');
    form.lastChild.focus();
    expect(select.checkValidity()).to.be.false;
    await select.whenReady();
    expect([sent(), input.value, isOpen()]).to.eql([['815'], 'Record 815', false]);
    expect([select.checkValidity(), document.activeElement]).to.eql([true, form.lastChild]);
  });

  it('says so if such a search matches nothing, and makes no choice after Escape', async () => {
    const { select, part, type } = await mountOn(recordSource(), 'leaves-only');
    for (const [text, key, error] of [
      ['Zebra', 'Tab', 'Zebra: Nothing matches'],
      ['Record 815', 'Escape', undefined],
    ]) {
      void type(text);
      press('Enter');
      press(key);
      await select.whenReady();
      expect([select.value, part('error')?.textContent]).to.eql(['', error]);
    }
  });

  it('takes words that are typed ahead one by one', async () => {
    const { select, input, active } = await mountOn(recordSource(), 'multiple leaves-only');
    select.focus();
    for (const word of ['815', '333']) {
      document.execCommand('insertText', false, word);
      press('Enter');
    }
    document.execCommand('insertText', false, '74');
    await select.whenReady();
    document.execCommand('insertText', false, '2');
    await select.whenReady();
    expect([select.value.sort(), input.value, active()]).to.eql([['333', '815'], '742', '742']);
  });

  it('says that locate has failed, and Retry or opening the list mends it', async () => {
    for (const mend of ['.cleat-tree-retry', '.cleat-tree-select-input']) {
      const source = Object.assign(recordSource(), { isLost: true });
      const { select, part, click, chips } = await mountOn(source, 'multiple value="742,815"');
      expect(part('error').textContent).to.equal('Could not load the records.');
      source.isLost = false;
      await click(select.querySelector(mend));
      expect([chips(), part('error')]).to.eql([['Record 742', 'Record 815'], null]);
    }
  });

  it("does not put an only child's folder in the value when the list opens", async () => {
    const items = [{ id: 'a', children: [{ id: 'b', children: [{ id: 5002 }] }] }, { id: 'z' }];
    const labelled = (list) =>
      list.map(({ id, children }) => ({
        id,
        label: `${id}`,
        children: children && labelled(children),
      }));
    for (const cascade of ['top', 'all']) {
      const { source } = new ModelServer(labelled(items));
      const { select, input, click, row, events } = await mountOn(
        source,
        `multiple cascade="${cascade}" value="5002"`,
      );
      await click(input);
      select.value = ['5002'];
      expect([select.value, events]).to.eql([['5002'], []]);
      await click(row('z'));
      expect(select.value).to.eql(['5002', 'z']);
      await click(row('a'));
      await click(row('a'));
      expect(select.value).to.include('a');
    }
  });

  it('keeps its chips through a search, and through a new source', async () => {
    const { select, type, keys, chips, events } = await mountOn(
      recordSource(),
      'multiple leaves-only value="900"',
    );
    await type('Record 333');
    await keys('Enter', 'Escape');
    await Object.assign(select, { source: recordSource() }).whenReady();
    expect([chips(), events]).to.eql([
      ['Record 333', 'Record 900'],
      ['input', 'change'],
    ]);
    await keys('Backspace', 'ArrowDown', 'Home', 'Enter');
    expect(select.value).to.have.length(1000);
  });

  it('asks again for a failed page on Enter', async () => {
    const source = Object.assign(recordSource(), { isDown: true });
    const { keys, rows } = await mountOn(source);
    source.isDown = false;
    await keys('ArrowDown', 'Enter');
    expect(rows()).to.eql(['All']);
  });

  it('loads from an endpoint', async () => {
    const endpoint = echoUrl(JSON.stringify({ items: RECORDS.slice(0, 2), total: 2 }));
    const { select, keys } = await mountSelect(`endpoint="${endpoint}"`, null);
    await keys('ArrowUp', 'Enter');
    expect(select.selectedLabels).to.eql(['Record 1']);
  });
});

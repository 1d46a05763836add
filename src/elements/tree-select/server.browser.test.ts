import { expect } from 'chai';
import { deferred, echoUrl, press } from '../../../test/support/mount.js';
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

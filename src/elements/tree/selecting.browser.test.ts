import { expect } from 'chai';
import { mount, record } from '../../../test/support/mount.js';
import {
  click,
  focusedId,
  folder,
  keys,
  letters,
  mountTree,
  nested,
  open,
  partOf,
  rowOf,
  rowsOf,
  statusOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';

const selected = (tree) => tree.selectedIds.join('');
const CTRL = { ctrlKey: true };
const SHIFT = { shiftKey: true };

describe('multiple selection', () => {
  it('works as in a file manager', async () => {
    const tree = await mountTree(nested());
    const changes = record(tree, 'cleat-selection-change');
    await click(tree, 'b');
    await click(tree, 'g', SHIFT);
    await click(tree, 'c', { metaKey: true });
    await click(tree, 'a');
    await click(tree, 'f', CTRL);
    await click(tree, 'g', { ...CTRL, ...SHIFT });
    const seen = changes.map(({ selectedIds }) => selectedIds.join(''));
    expect(seen).to.eql(['b', 'bcfg', 'bfg', 'a', 'af', 'afg']);
    expect(
      rowsOf(tree)
        .map((row) => row.ariaSelected[0])
        .join(''),
    ).to.equal('tfftt');
    expect(statusOf(tree)).to.equal('3 records selected');
  });

  it('works by keyboard', async () => {
    const tree = await mountTree(letters('abcde'));
    tree.focus();
    await keys(tree, 'ArrowDown', ' ');
    expect(statusOf(tree)).to.equal('One record selected');
    await keys(tree, 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
    expect(selected(tree)).to.equal('bc');
    await keys(tree, 'Ctrl+ArrowDown', 'Ctrl+ArrowDown', 'Ctrl+ ');
    expect(selected(tree)).to.equal('bce');
    await keys(tree, 'Ctrl+a');
    expect(selected(tree)).to.equal('abcde');
    tree.clearSelection();
    await tree.whenReady();
    expect(statusOf(tree)).to.equal('No records selected');
  });

  it('lets go of rows that a collapse or a filter hides', async () => {
    const tree = await mountTree(nested());
    const changes = record(tree, 'cleat-selection-change');
    tree.selectedIds = ['g', 'd', 'b'];
    await tree.whenReady();
    expect([wordOf(tree), selected(tree), changes]).to.eql(['abcdefg', 'bdg', []]);
    tree.collapse('c');
    expect(changes).to.eql([{ selectedIds: ['b', 'g'] }]);
    tree.filter = 'g';
    expect(selected(tree)).to.equal('g');
  });

  it('passes over disabled rows, which still take focus and go with their parent', async () => {
    const items = [open('a', [{ id: 'b', label: 'b', disabled: true }]), ...letters('c')];
    const tree = await mountTree(items);
    await click(tree, 'b');
    expect([focusedId(), selected(tree)]).to.eql(['b', '']);
    await click(tree, 'a');
    await click(tree, 'c', SHIFT);
    expect(selected(tree)).to.equal('ac');
    tree.selectAll();
    await tree.removeSelected();
    expect(tree.itemCount).to.equal(0);
  });

  it('toggles a row for a tap', async () => {
    const tree = await mountTree(letters('abc'));
    for (const id of 'abcb') await click(tree, id, { pointerType: 'touch' });
    expect(selected(tree)).to.equal('ac');
  });

  it('selects all the matches of a filter, and not their ancestors', async () => {
    const tree = await mountTree(nested(), 'filter="d"');
    tree.selectAll();
    expect([wordOf(tree), selected(tree)]).to.eql(['acd', 'd']);
  });
});

describe('other modes', () => {
  it('single keeps one row, even out of sight, and says so', async () => {
    const tree = await mountTree(nested(), 'selection="single"');
    await click(tree, 'g');
    await click(tree, 'b', CTRL);
    await click(tree, 'a', { part: 'toggle' });
    expect(selected(tree)).to.equal('b');
    expect(statusOf(tree)).to.equal('One record selected (1 out of sight)');
  });

  it('none selects nothing', async () => {
    const tree = await mountTree(nested(), 'selection="none"');
    await click(tree, 'b');
    await click(tree, 'f', CTRL);
    await keys(tree, ' ', 'Ctrl+a', 'Shift+ArrowDown');
    expect(selected(tree)).to.equal('');
    expect(tree.querySelector('[aria-selected]')).to.be.null;
  });

  for (const [cascade, ids] of Object.entries({ all: 'cde', leaves: 'de', top: 'c', off: 'c' })) {
    it(`boxes with cascade="${cascade}" report ${ids}`, async () => {
      const tree = await mountTree(nested(), `selection="checkbox" cascade="${cascade}"`);
      await click(tree, 'c', { part: 'checkbox' });
      expect(selected(tree)).to.equal(ids);
      expect(rowOf(tree, 'a').ariaChecked).to.equal(cascade === 'off' ? 'false' : 'mixed');
    });
  }

  it('boxes cascade onto the matches only under a filter', async () => {
    const tree = await mountTree(nested(), 'selection="checkbox" filter="e"');
    await click(tree, 'a', { part: 'checkbox' });
    expect(selected(tree)).to.equal('e');
  });

  it('boxes take a matching folder with all that it holds, however it is reached', async () => {
    const tree = await mountTree(nested(), 'selection="checkbox"', { filter: 'c' });
    tree.selectAll();
    expect(selected(tree)).to.equal('cde');
    await click(tree, 'a');
    expect(selected(tree)).to.equal('');
    await click(tree, 'a');
    expect(selected(tree)).to.equal('cde');
  });

  it('boxes keep ids that are not loaded yet', async () => {
    const items = [folder('a', undefined, { lazy: true })];
    const properties = { loadChildren: () => letters('bc') };
    const tree = await mountTree(items, 'selection="checkbox" value="c"', properties);
    expect([selected(tree), statusOf(tree)]).to.eql(['c', 'One record selected (1 out of sight)']);
    await tree.expand('a');
    await tree.whenReady();
    expect(rowsOf(tree).map((row) => row.ariaChecked)).to.eql(['mixed', 'false', 'true']);
  });
});

describe('a tree as a form field', () => {
  async function mountForm(attributes) {
    const form = await mount(`<form><fieldset>
      <label for="field">Topics</label>
      <cleat-tree id="field" name="topic" filterable removable ${attributes}>
        <script type="application/json">${JSON.stringify(nested())}</script>
      </cleat-tree></fieldset></form>`);
    const entries = () => [...new FormData(form)].map((entry) => entry.join('='));
    return { form, entries, tree: form.querySelector('cleat-tree') };
  }

  it('submits one entry for each id, and resets to its value', async () => {
    const { form, tree, entries } = await mountForm('value="b, g"');
    const changes = record(form, 'change');
    expect(entries()).to.eql(['topic=b', 'topic=g']);
    await click(tree, 'f');
    expect([entries(), changes.length]).to.eql([['topic=f'], 1]);
    form.reset();
    expect(entries()).to.eql(['topic=b', 'topic=g']);
  });

  it('takes a JSON array as its value, and its name from a label', async () => {
    const { tree, entries } = await mountForm(`value='["g"]'`);
    expect(entries()).to.eql(['topic=g']);
    expect(partOf(tree, 'viewport').ariaLabel).to.equal('Topics');
  });

  it('resets to just those ids of its value that it has, or may yet load', async () => {
    for (const [more, expected] of [
      [[], ['a']],
      [[{ id: 'c', label: 'c', lazy: true }], ['a', 'z']],
    ]) {
      const form = await mount('<form><cleat-tree name="n" value="a,b,z"></cleat-tree></form>');
      const tree = Object.assign(form.firstChild, { items: letters('ab').concat(more) });
      await tree.removeItems(['b']);
      form.reset();
      expect(new FormData(form).getAll('n')).to.eql(expected);
    }
  });

  it('takes focus from a click on its label', async () => {
    const label = await mount(
      `<label>Pick <cleat-tree items='[{"label":"a"}]'></cleat-tree></label>`,
    );
    label.click();
    expect(focusedId()).to.equal('a');
  });

  it('honours required', async () => {
    const { form, tree } = await mountForm('required');
    expect(form.checkValidity()).to.be.false;
    expect(tree.validationMessage).to.equal('Select at least one record.');
    tree.selectedIds = ['b'];
    expect(form.checkValidity()).to.be.true;
  });

  it('honours a disabled fieldset', async () => {
    const { form, tree, entries } = await mountForm('value="b"');
    form.querySelector('fieldset').disabled = true;
    await tree.whenReady();
    await click(tree, 'g');
    expect([entries(), selected(tree)]).to.eql([[], 'b']);
    expect(partOf(tree, 'remove').disabled).to.be.true;
  });

  it('keeps its search box and buttons out of the form', async () => {
    const { form, tree } = await mountForm('');
    const inputs = record(form, 'input');
    const box = Object.assign(partOf(tree, 'filter'), { value: 'g' });
    box.dispatchEvent(new Event('input', { bubbles: true }));
    await tree.whenReady();
    expect([wordOf(tree), inputs]).to.eql(['g', []]);
    expect([...form.elements].map((it) => it.localName)).to.eql(['fieldset', 'cleat-tree']);
  });
});

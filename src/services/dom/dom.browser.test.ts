import { expect } from 'chai';
import fc from 'fast-check';
import { mount } from '../../../test/support/mount.js';
import { ancestor, RangeFragment, serialize, setExclusiveClass, switchClass } from './index.js';

const SCROLLER =
  '<div id="box" style="height: 20px; overflow: auto"><p style="height: 200px"></p></div>';

function rangeOf(start, startOffset, end, endOffset) {
  const range = new Range();
  range.setStart(start, startOffset);
  range.setEnd(end, endOffset);
  return range;
}

describe('RangeFragment', () => {
  it('hides and shows the same nodes, however often it is asked', async () => {
    const root = await mount('<div><i>a</i><b>b</b>c<u>d</u></div>');
    const [, bold, text] = root.childNodes;
    const run = new RangeFragment(rangeOf(root, 1, root, 3));
    expect(run.toFragment()).to.equal(run.toFragment());
    expect([run.parked, root.textContent, run.toFragment().textContent]).to.eql([true, 'ad', 'bc']);
    expect(run.nodes).to.have.ordered.members([bold, text]);
    run.toRange();
    expect([String(run.toRange()), run.parked, root.textContent]).to.eql(['bc', false, 'abcd']);
    expect(root.querySelector('b')).to.equal(bold);
  });

  it('shows the nodes and leaves no marker when it is disposed', async () => {
    const root = await mount('<div><i>a</i></div>');
    const run = RangeFragment.contentsOf(root);
    run.toFragment();
    run.dispose();
    run.dispose();
    expect(root.innerHTML).to.equal('<i>a</i>');
  });

  it('keeps typed text, scroll offsets and focus, even through an outer run', async () => {
    const root = await mount(`<div><input>${SCROLLER}</div>`);
    const [input, box] = root.children;
    const inner = RangeFragment.around(input, box);
    const outer = RangeFragment.contentsOf(root);
    for (const [hide, show] of [
      [[inner], [inner]],
      [
        [inner, outer],
        [inner, outer],
      ],
      [
        [outer, inner],
        [outer, inner],
      ],
    ]) {
      input.value = 'typed';
      input.focus();
      box.scrollTop = 50;
      for (const run of hide) run.toFragment();
      for (const run of show) run.toRange();
      expect([input.value, box.scrollTop, document.activeElement === input]).to.eql([
        'typed',
        50,
        true,
      ]);
    }
  });

  it('leaves focus where the user has put it meanwhile', async () => {
    const [first, second] = (await mount('<div><input><input></div>')).children;
    first.focus();
    const run = RangeFragment.around(first, first);
    run.toFragment();
    second.focus();
    run.toRange();
    expect(document.activeElement).to.equal(second);
  });

  it('lets a returning radio yield only to a choice made meanwhile', async () => {
    const form = await mount(
      '<form><input type="radio" name="r" value="a" checked><input type="radio" name="r" value="b"></form>',
    );
    const [a, b] = form.children;
    const run = RangeFragment.around(a, a);
    run.toFragment();
    expect([...new FormData(form)]).to.eql([]);
    run.toRange();
    expect(a.checked).to.be.true;
    run.toFragment();
    b.click();
    run.toRange();
    expect([a.checked, b.checked]).to.eql([false, true]);
  });

  it('keeps its place through changes around it, and takes in added nodes', async () => {
    const root = await mount('<div>a<b>b</b>c</div>');
    const bold = root.querySelector('b');
    const run = RangeFragment.around(bold, bold);
    bold.after('1');
    run.toFragment().append('2');
    root.firstChild.remove();
    root.prepend('x', 'y');
    root.normalize();
    expect(root.textContent).to.equal('xyc');
    run.toRange();
    expect(root.textContent).to.equal('xyb12c');
  });

  it('splits text where a range ends inside it', async () => {
    const root = await mount('<div>abcdef</div>');
    new RangeFragment(rangeOf(root.firstChild, 1, root.firstChild, 3)).toFragment();
    expect(root.textContent).to.equal('adef');
    const empty = new RangeFragment(rangeOf(root.lastChild, 1, root.lastChild, 1));
    empty.toFragment().append('-');
    empty.toRange();
    expect(root.textContent).to.equal('ad-ef');
  });

  it('refuses to cut through an element or another run', async () => {
    const root = await mount('<div><i>a</i><b>b</b><u>c</u></div>');
    const [a, b, c] = root.children;
    expect(() => new RangeFragment(rangeOf(a.firstChild, 0, root, 2))).to.throw(
      RangeError,
      'element',
    );
    expect(() => RangeFragment.around(b, a)).to.throw(RangeError, 'siblings');
    RangeFragment.around(a, b);
    const before = root.innerHTML;
    expect(() => RangeFragment.around(b, c)).to.throw(RangeError, 'another');
    expect(root.innerHTML).to.equal(before);
  });

  it('throws when its place is gone, and keeps the nodes', async () => {
    const root = await mount('<div><b>b</b></div>');
    const run = RangeFragment.contentsOf(root);
    run.toFragment();
    root.replaceChildren();
    expect(() => run.toRange()).to.throw(RangeError, 'gone');
    expect([run.parked, serialize(run)]).to.eql([true, '<b>b</b>']);
  });

  it('restores the document after runs are hidden and shown in any order', async () => {
    const root = await mount('<div></div>');
    const letters = [...'abcdefgh'];
    const spans = fc.array(
      fc.tuple(fc.nat(7), fc.nat(7)).map((ends) => ends.sort()),
      { minLength: 1 },
    );
    const steps = fc.array(fc.tuple(fc.boolean(), fc.array(fc.nat(), { maxLength: 3 })));
    const crosses = ([a, b], [c, d]) => (a < c && c <= b && b < d) || (c < a && a <= d && d < b);
    const property = fc.property(spans, steps, (wanted, moves) => {
      const nodes = letters.map((letter) => new Text(letter));
      root.replaceChildren(...nodes);
      const runs = [];
      for (const span of wanted) {
        const make = () => RangeFragment.around(nodes[span[0]], nodes[span[1]]);
        if (runs.some((other) => crosses(span, other.span))) expect(make).to.throw(RangeError);
        else runs.push({ span, run: make() });
      }
      for (const [hide, picks] of moves) {
        RangeFragment[hide ? 'park' : 'show'](picks.map((pick) => runs[pick % runs.length].run));
        const isHidden = (at) =>
          runs.some(({ run, span }) => run.parked && span[0] <= at && at <= span[1]);
        expect(root.textContent).to.equal(letters.filter((_, at) => !isHidden(at)).join(''));
      }
      for (const { run } of runs) run.dispose();
      expect([...root.childNodes]).to.have.ordered.members(nodes);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

describe('DOM helpers', () => {
  it('finds an ancestor from a text node in a shadow root', async () => {
    const root = await mount('<div class="outer"><span></span></div>');
    const shadow = root.firstChild.attachShadow({ mode: 'open' });
    shadow.append('text');
    expect(ancestor(shadow.firstChild, '.outer')).to.equal(root);
    expect(ancestor(shadow.firstChild, '.none')).to.be.null;
  });

  it('leaves one class of a set, and swaps two', async () => {
    const element = await mount('<p class="keep a b"></p>');
    setExclusiveClass(element, 'c', ['a', 'b', 'c']);
    expect(element.className).to.equal('keep c');
    switchClass(element, 'c', 'd');
    expect(element.className).to.equal('keep d');
    switchClass(element, 'c', 'd');
    expect(element.className).to.equal('keep c');
  });

  it('serializes an element, a fragment or a run, without markers', async () => {
    const root = await mount('<div>&lt;<b>b</b><!--note--></div>');
    const run = RangeFragment.contentsOf(root);
    const markup = '&lt;<b>b</b><!--note-->';
    expect([serialize(root), serialize(run)]).to.eql([`<div>${markup}</div>`, markup]);
    expect([serialize(run.toFragment()), serialize(run)]).to.eql([markup, markup]);
  });
});

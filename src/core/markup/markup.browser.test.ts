import { expect } from 'chai';
import { mount, textOf, textsOf } from '../../../test/support/mount.js';
import '../../elements/repeat/index.js';

async function show(repeat, ...items) {
  repeat.items = items;
  await repeat.whenReady();
  return repeat.querySelector('.cleat-repeat-item');
}

async function stamp(markup, ...items) {
  const repeat = await mount(`<cleat-repeat><template>${markup}</template></cleat-repeat>`);
  return { repeat, element: await show(repeat, ...items) };
}

describe('markup templates', () => {
  it('binds text, attributes, boolean attributes and properties', async () => {
    const item = { name: 'Tea', qty: 2, done: true, lines: [1] };
    const markup = `<button title="{qty:plural('box','boxes')}" ?disabled="{done}" .order-lines="{lines}">{name}!</button>`;
    const { repeat, element } = await stamp(markup, item);
    expect([element.textContent, element.title, element.disabled]).to.eql([
      'Tea!',
      '2 boxes',
      true,
    ]);
    expect(element.orderLines).to.equal(item.lines);
    await show(repeat, { ...item, done: 0 });
    expect(element.getAttributeNames()).to.have.members(['title', 'class', 'data-id']);
  });

  it('touches only the bindings whose values changed', async () => {
    const { repeat, element } = await stamp('<p title="{a}"><b>{a}</b><i>{b}</i></p>', {
      a: 1,
      b: 1,
    });
    const touched = [];
    const observer = new MutationObserver((records) =>
      touched.push(...records.map(({ target }) => target)),
    );
    observer.observe(element, {
      subtree: true,
      attributes: true,
      characterData: true,
      childList: true,
    });
    await show(repeat, { a: 1, b: 2 });
    expect(touched).to.have.members([element.querySelector('i').firstChild]);
  });

  it('parks the content of a false condition, and brings it back as it was', async () => {
    const { repeat } = await stamp(
      '<p><template if="qty > 0"><input>{qty}<template if="qty > 1">s</template></template></p>',
      { qty: 1 },
    );
    const input = repeat.querySelector('input');
    input.value = 'typed';
    await show(repeat, { qty: 0 });
    expect(repeat.querySelector('input')).to.be.null;
    await show(repeat, { qty: 2 });
    expect(repeat.querySelector('input')).to.equal(input);
    expect([input.value, textOf(repeat)]).to.eql(['typed', '2s']);
  });

  it('knows the position, the total and the item', async () => {
    const { repeat } = await stamp(
      `<p>{$index} {$number} {#} {$count} {.} {[$number == $count]} {['{']}a}</p>`,
      'x',
      'y',
    );
    expect(textsOf(repeat, 'p')).to.eql(['0 1 1 2 x false {a}', '1 2 2 2 y true {a}']);
  });

  it('never binds pattern, and leaves a nested template to its own element', async () => {
    const { element } = await stamp('<p><input pattern="\\d{3}"><template>{a}</template></p>', {
      a: 1,
      3: 'x',
    });
    expect(element.innerHTML).to.equal('<input pattern="\\d{3}"><template>{a}</template>');
  });

  it('binds value after its limits and its options', async () => {
    const markup = `<p><input type="range" value="{n}" max="{max}"><input type="range" value="150" max="{max}">
      <input .value="{none}"><select .value="{n}"><option>1</option><option value="{n}"></option></select></p>`;
    const { element } = await stamp(markup, { n: 150, max: 200 });
    expect([...element.children].map(({ value }) => value)).to.eql(['150', '150', '', '150']);
  });

  it('binds style and SVG attributes', async () => {
    const { element } = await stamp('<svg viewBox="0 0 {n} {n}" style="width: {n}px"></svg>', {
      n: 9,
    });
    expect([element.viewBox.baseVal.width, element.style.width]).to.eql([9, '9px']);
    expect(element.classList.contains('cleat-repeat-item')).to.be.true;
  });

  it("reads children that a framework put beside a template's content", async () => {
    const repeat = await mount('<cleat-repeat count="2"></cleat-repeat>');
    const template = document.createElement('template');
    template.appendChild(document.createElement('b')).append('{$number}');
    repeat.append(template);
    await repeat.whenReady();
    expect(textsOf(repeat, '.cleat-repeat-item')).to.eql(['1', '2']);
  });

  it('keeps hostile data as text in every kind of binding', async () => {
    const markup =
      '<p title="{v}" .lang="{v}" ?hidden="{v}">{v}<template if="v">{[v]}</template></p>';
    for (const v of [
      '<img src=x onerror=alert(1)>',
      '{0}',
      'javascript:alert(1)',
      '__proto__',
      '" onclick="x',
    ]) {
      const { element } = await stamp(markup, { v, id: v });
      expect([element.textContent, element.title, element.lang, element.dataset.id]).to.eql([
        v + v,
        v,
        v,
        v,
      ]);
      expect(element.children).to.have.length(0);
    }
  });

  it('drops a URL that would come out as javascript:', async () => {
    const markup =
      '<p><a href="{a}{b}"></a><a .href="{url}"></a><button formaction="{url}"></button><svg><a xlink:href="{url}"/></svg></p>';
    const { repeat, element } = await stamp(markup, { a: '/a', b: '/b', url: '/c' });
    const linked = () =>
      [...element.querySelectorAll('a, button')].map((it) => it.attributes.length);
    expect(linked()).to.eql([1, 1, 1, 1]);
    await show(repeat, { a: ' Java', b: 'scr\tipt:void 0', url: ['\u0001javascript:void 0'] });
    expect(linked()).to.eql([0, 0, 0, 0]);
  });

  for (const markup of [
    '<p onclick="{a}"></p>',
    '<p .onclick="{a}"></p>',
    '<iframe srcdoc="{a}"></iframe>',
    '<p .innerHTML="{a}"></p>',
    '<p .outer-h-t-m-l="{a}"></p>',
    '<script>{a}</script>',
    '<script src="{a}"></script>',
    '<style>b{color:red} p{color:{a}}</style>',
    '<style .text-content="{a}"></style>',
    '<svg><set attributeName="href" to="{a}"/></svg>',
  ]) {
    it(`refuses ${markup}`, async () => {
      const { repeat, element } = await stamp(markup, { a: 1 });
      expect(element).to.be.null;
      expect(textOf(repeat.querySelector('.cleat-repeat-error'))).to.match(/not safe in .*<\w+>/);
    });
  }

  it('lets a style have braces of its own', async () => {
    const { element } = await stamp('<p><style>.none{color:red}</style></p>', {});
    expect(element.textContent).to.equal('.none{color:red}');
  });
});

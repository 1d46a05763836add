import { expect } from 'chai';
import { mount, record, textOf, textsOf } from '../../../test/support/mount.js';
import '../repeat/index.js';
import './index.js';

const CARD = `<template id="card">
  <header><cleat-children name="title" includes="h2, .title">Untitled</cleat-children></header>
  <main><cleat-children name="body"></cleat-children></main>
  <footer>{n:plural("comment","comments")}</footer>
</template>`;

const mountUse = (children, templates = CARD, attributes = `values='{"n": 3}'`) =>
  mount(`<cleat-template template="card" ${attributes}>${children}</cleat-template>${templates}`);
const card = (content) => `<template id="card">${content}</template>`;
const sections = (host) => textsOf(host, 'header, main, footer');
const errorOf = (host) => textOf(host.querySelector('.cleat-template-error'));

describe('<cleat-template>', () => {
  it('binds its values and moves each child to the first place that includes it', async () => {
    const host = await mountUse('<p>Body</p><h2>Hello</h2>!');
    expect(sections(host)).to.eql(['Hello', 'Body!', '3 comments']);
    expect(textsOf(host, '.cleat-children-content[data-name="title"] > h2')).to.eql(['Hello']);
    host.values = { n: 1 };
    await host.whenReady();
    expect(sections(host)).to.eql(['Hello', 'Body!', '1 comment']);
  });

  it('moves a child as soon as an attribute makes it match', async () => {
    const places =
      '<main><cleat-children></cleat-children></main><footer><cleat-children includes="[data-more]"></cleat-children></footer>';
    const host = await mountUse('<p>Body</p>', card(places));
    for (const expected of [
      ['', 'Body'],
      ['Body', ''],
    ]) {
      host.querySelector('p').toggleAttribute('data-more');
      await Promise.resolve();
      await host.whenReady();
      expect(sections(host)).to.eql(expected);
    }
  });

  it('takes values from a JSON child, and keeps them when the next are broken', async () => {
    const host = await mountUse('<script type="application/json">{"n": 2}</script>', CARD, '');
    host.setAttribute('values', '{"n": }');
    await host.whenReady();
    expect(errorOf(host)).to.contain('values is not valid JSON: ');
    expect(sections(host)).to.eql(['Untitled', '', '2 comments']);
  });

  it('accepts bars between selectors, and parks a child with no place', async () => {
    const host = await mountUse(
      '<h3>a</h3><p>b</p><i lang="en-GB">c</i>',
      card('<cleat-children includes="h2|h3|[lang|=en]"></cleat-children>'),
    );
    expect(textOf(host)).to.equal('ac');
  });

  it('shows the fallback while a place has nothing but white space', async () => {
    const host = await mountUse(
      ' <h2>Hello</h2> ',
      card('<cleat-children><b>{n}</b></cleat-children>'),
    );
    expect(textsOf(host, '.cleat-children-fallback')).to.eql([]);
    host.querySelector('h2').remove();
    await host.whenReady();
    expect(textsOf(host, '.cleat-children-fallback')).to.eql(['3']);
  });

  it('parks the content of a place, and still lists it', async () => {
    const host = await mountUse('<h2>Hello</h2>');
    const [place, title] = host.querySelectorAll('header cleat-children, h2');
    place.parked = true;
    expect(host.hasAttribute('data-ready')).to.be.false;
    await host.whenReady();
    expect(sections(host)[0]).to.equal('');
    expect(place.assignedNodes()).to.have.members([title]);
    place.parked = false;
    await host.whenReady();
    expect(sections(host)[0]).to.equal('Hello');
  });

  it('places later children in order', async () => {
    const host = await mountUse('<p>b</p>');
    host.append('d');
    host.prepend('a');
    host.querySelector('p').after('c');
    host.insertAdjacentHTML('beforeend', '<h2>T</h2>e');
    await host.whenReady();
    expect(sections(host)).to.eql(['T', 'abcde', '3 comments']);
  });

  it('replaces its children when they are replaced', async () => {
    const host = await mountUse('<h2>Old</h2>');
    host.innerHTML = '<p>New</p>';
    await host.whenReady();
    expect(sections(host)).to.eql(['Untitled', 'New', '3 comments']);
  });

  it('keeps the same children, their order and their focus when the template changes', async () => {
    const others =
      '<template id="plain"><cleat-children></cleat-children></template><template id="none">-</template>';
    const host = await mountUse('a<h2>b</h2><input>c', CARD + others);
    const input = host.querySelector('input');
    input.focus();
    for (const [template, text] of [
      ['plain', 'abc'],
      ['none', '-'],
      ['card', 'b ac 3 comments'],
    ]) {
      host.template = template;
      await host.whenReady();
      expect(textOf(host)).to.equal(text);
    }
    expect(document.activeElement).to.equal(input);
  });

  it('fills a table through <template data-cleat-children>', async () => {
    const table = card(
      '<table><tbody><template data-cleat-children includes="tr" name="rows"><tr><td>No {n}</td></tr></template></tbody></table>',
    );
    const host = await mountUse('', table);
    expect(textsOf(host, 'tbody > .cleat-children-fallback')).to.eql(['No 3']);
    host.appendChild(document.createElement('tr')).insertCell().append('Row');
    await host.whenReady();
    expect(textsOf(host, 'tbody.cleat-children-content[data-name="rows"] > *')).to.eql(['Row']);
  });

  it('hides the children of a place under a false condition', async () => {
    const templates = card(
      '<template if="open"><cleat-children includes="p"></cleat-children></template><cleat-children></cleat-children>',
    );
    const host = await mountUse('<b>b</b><p>p</p>', templates);
    expect(textOf(host)).to.equal('b');
    host.values = { open: true };
    await host.whenReady();
    expect(textOf(host)).to.equal('pb');
  });

  const PANEL = `<template id="panel">[<cleat-children includes="b"></cleat-children>|<cleat-children></cleat-children>]</template>
    ${card('<cleat-template template="panel"><cleat-children></cleat-children><b>{n}</b></cleat-template>')}`;

  it('lets templates use templates, and pass children on', async () => {
    expect(textOf(await mountUse('<i>x</i>', PANEL))).to.equal('[3|x]');
  });

  it('keeps its children in a clone and through innerHTML', async () => {
    const host = await mountUse('<i>x</i>y', PANEL);
    const clone = host.parentNode.appendChild(host.cloneNode(true));
    await clone.whenReady();
    expect([textOf(clone), textOf(await mount(host.outerHTML))]).to.eql(['[3|xy]', '[3|xy]']);
  });

  for (const when of ['before', 'under']) {
    it(`keeps the order that script gave its children ${when} a template with no place`, async () => {
      const bare = '<template id="bare"><hr></template>';
      const host = await mountUse('<p>a</p><h2>H</h2><p>b</p><p>c</p>', CARD + bare);
      const [a, b, c] = host.querySelectorAll('p');
      for (const template of ['bare', 'card']) {
        if ((template === 'bare') === (when === 'before')) a.before(c, b);
        host.template = template;
        await host.whenReady();
      }
      expect(sections(host)).to.eql(['H', 'cba', '3 comments']);
    });
  }

  it('lets a template include itself as far as the data goes', async () => {
    const tree = card(
      '({name}<cleat-repeat .items="{kids}"><template><cleat-template template="card" .values="{.}"></cleat-template></template></cleat-repeat>)',
    );
    const values = { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c' }] }, { name: 'd' }] };
    expect(textOf(await mountUse('', tree, `values='${JSON.stringify(values)}'`))).to.equal(
      '(a(b(c))(d))',
    );
  });

  for (const [how, content] of [
    ['plainly', '<cleat-template template="card"></cleat-template>'],
    [
      'with ever new values',
      `<cleat-template template="card" values='{"n": {[n + 1]}}'></cleat-template>`,
    ],
    [
      'twice over',
      `<cleat-template template="card" values='{"n": {[n + 1]}}'></cleat-template>`.repeat(2),
    ],
  ]) {
    it(`reports a template that includes itself ${how}`, async () => {
      const host = await mountUse('', card(content));
      expect(errorOf(host)).to.contain('includes itself');
      expect(host.querySelectorAll('.cleat-template-error')).to.have.length(1);
    });
  }

  it('reports a missing template or a bad selector, and keeps what it had', async () => {
    const host = await mountUse(
      '<h2>Hello</h2>',
      `${CARD}<template id="bad"><cleat-children includes="h2["></cleat-children></template>`,
    );
    const errors = record(host, 'cleat-error');
    for (const [template, message] of [
      ['nope', 'template="nope"'],
      ['bad', 'includes="h2["'],
    ]) {
      host.template = template;
      await host.whenReady();
      expect(errorOf(host)).to.contain(message);
      expect(sections(host)).to.eql(['Hello', '', '3 comments']);
    }
    expect(errors).to.have.length(2);
  });
});

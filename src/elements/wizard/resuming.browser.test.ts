import { expect } from 'chai';
import { record, textOf, textsOf } from '../../../test/support/mount.js';
import {
  attach,
  enter,
  field,
  mountWizard,
  nextEvent,
  page,
} from '../../core/form/support.test.js';
import { forgetDraft } from './index.js';

const PAGES = [
  page('a', '<input name="x" required><input name="more" type="checkbox">'),
  page('b', '<input name="y">', 'when="more"'),
  page('c'),
];
const PERSIST = 'persist="test"';

/** What a reload does: the old wizard goes, and the same HTML comes again. */
function reload(wizard, pages, attributes = PERSIST) {
  wizard.remove();
  return mountWizard(pages, attributes);
}

afterEach(() => {
  forgetDraft('test');
});

describe('a wizard with persist', () => {
  it('resumes its page and answers, and takes no focus', async () => {
    const first = await mountWizard(PAGES, PERSIST);
    enter(first, 'x', '1');
    enter(first, 'more', true);
    await first.next();
    enter(first, 'y', '2');
    const wizard = await reload(first, PAGES);
    expect([wizard.page, wizard.values]).to.eql(['b', { x: '1', more: true, y: '2' }]);
    expect(document.activeElement.localName).to.equal('body');
  });

  it('opens the sample of version 1', async () => {
    const sample = await fetch(
      new URL('../../core/form/draft/fixtures/saved-state-v1.json', import.meta.url),
    );
    sessionStorage.setItem('test', await sample.text());
    const account = `<input name="email"><input name="business" type="checkbox">
      <input name="newsletter" type="checkbox" checked>`;
    const company = `<input name="company"><test-picker name="topics"></test-picker>
      <select name="size"><option>large</option><option>small</option></select>`;
    const wizard = await mountWizard(
      [page('account', account), page('company', company, 'when="business"'), page('review')],
      PERSIST,
    );
    expect(wizard.page).to.equal('review');
    expect(wizard.values).to.eql({
      email: 'sales@example.com',
      business: true,
      newsletter: false,
      company: 'Example Ltd',
      topics: ['billing', 'security'],
      size: 'small',
    });
  });

  it('restores groups, multiple selects and the answers of pages off the route', async () => {
    const content = `<input type="radio" name="r" value="1" checked><input type="radio" name="r" value="2">
      <select name="m" multiple><option>1</option><option>2</option></select>
      <input name="list"><input name="list" value="second">`;
    const pages = [page('z', content), ...PAGES];
    const first = await mountWizard(pages, PERSIST);
    first.querySelector('[name=r][value="2"]').click();
    for (const [name, value] of [
      ['m', '2'],
      ['more', true],
      ['y', 'kept'],
      ['more', false],
    ]) {
      enter(first, name, value);
    }
    const wizard = await reload(first, pages);
    enter(wizard, 'more', true);
    expect(wizard.values).to.deep.include({ r: '2', m: ['2'], list: ['', 'second'], y: 'kept' });
  });

  it('keeps an answer until its field arrives', async () => {
    const first = await mountWizard([page('a', '<input name="x"><input name="late">')], PERSIST);
    enter(first, 'late', 'kept');
    const wizard = await reload(first, [page('a', '<input name="x">')]);
    enter(wizard, 'x', '1');
    wizard.children[0].insertAdjacentHTML('beforeend', '<input name="late">');
    await wizard.whenReady();
    expect(wizard.values).to.eql({ x: '1', late: 'kept' });
  });

  it('never saves secrets, and resumes on the page that needs one again', async () => {
    const secrets = `<input name="password" type="password" required><input name="hidden" type="hidden">
      <input name="off" autocomplete="off"><input name="code" autocomplete="one-time-code">
      <input name="card" autocomplete="billing cc-number">`;
    const pages = [page('a', `${secrets}<input name="file" type="file">`), page('b')];
    const first = await mountWizard(pages, PERSIST);
    field(first, 'password').type = 'text';
    attach(field(first, 'file'), 'secret.txt');
    for (const name of ['password', 'hidden', 'off', 'code', 'card']) enter(first, name, 'secret');
    await first.next();
    expect(JSON.parse(sessionStorage.test)).to.eql({
      version: 2,
      action: '',
      owner: '',
      page: 'b',
      shown: ['a', 'b'],
      changes: {},
    });
    const wizard = await reload(first, pages);
    expect([wizard.page, document.activeElement.localName]).to.eql(['a', 'body']);
    expect(wizard.querySelector('.cleat-wizard-field-error').dataset.field).to.equal('password');
  });

  it('uses localStorage when told to', async () => {
    enter(await mountWizard(PAGES, `${PERSIST} storage="local"`), 'x', '1');
    expect(['test' in localStorage, 'test' in sessionStorage]).to.eql([true, false]);
  });

  for (const method of ['next', 'cancel', 'reset']) {
    it(`deletes what it saved on the last page’s ${method}()`, async () => {
      const wizard = await mountWizard(PAGES, PERSIST);
      enter(wizard, 'x', '1');
      await wizard.next();
      await wizard[method]();
      await wizard.whenReady();
      expect(sessionStorage.getItem('test')).to.be.null;
    });
  }

  it('starts afresh from corrupt storage', async () => {
    sessionStorage.setItem('test', '{"version":1,"page":');
    const wizard = await mountWizard(PAGES, PERSIST);
    enter(wizard, 'x', '1');
    expect([await wizard.next(), wizard.values.x]).to.eql([true, '1']);
  });

  it('loses nothing on screen when storage is full', async () => {
    const wizard = await mountWizard(PAGES, PERSIST);
    const long = 'x'.repeat(6_000_000);
    wizard.children[0].insertAdjacentHTML('beforeend', '<textarea name="long" hidden></textarea>');
    await wizard.whenReady();
    enter(wizard, 'long', long);
    enter(wizard, 'x', '1');
    expect(sessionStorage.getItem('test')).to.be.null;
    expect([await wizard.next(), wizard.values.long.length]).to.eql([true, long.length]);
  });

  it('works when storage is blocked', async () => {
    const real = Object.getOwnPropertyDescriptor(window, 'sessionStorage');
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    Object.defineProperty(window, 'sessionStorage', { get, configurable: true });
    try {
      const wizard = await mountWizard(PAGES, PERSIST);
      enter(wizard, 'x', '1');
      expect([await wizard.next(), await wizard.next()]).to.eql([true, true]);
    } finally {
      Object.defineProperty(window, 'sessionStorage', real);
    }
  });
});

describe('a wizard that a server sent back', () => {
  const sentBack = (error) => [
    page('a', '<input name="x" value="server">'),
    page('b', `<input name="y">${error}`),
    page('c', error),
  ];

  for (const [error, attributes] of [
    ['<input aria-invalid="true">', ''],
    ['<ul class="errorlist"><li>Bad</li></ul>', ''],
    ['<p class="oops">Bad</p>', 'error-selector=".oops"'],
  ]) {
    it(`opens on the first page with ${error}, and ignores its saved state`, async () => {
      const first = await mountWizard(PAGES, PERSIST);
      enter(first, 'x', 'saved');
      const wizard = await reload(first, sentBack(error), `${PERSIST} page="c" ${attributes}`);
      expect([wizard.page, wizard.values.x]).to.eql(['b', 'server']);
      expect(textsOf(wizard, '.cleat-wizard-step[data-invalid]')).to.eql(['B', 'C']);
    });
  }

  it('reports an error-selector that is no selector', async () => {
    const wizard = await mountWizard(PAGES, 'error-selector="[["');
    expect(textOf(wizard.querySelector('.cleat-wizard-error'))).to.contain('error-selector "[["');
  });
});

describe('a wizard with url-param', () => {
  const URL_PARAM = 'url-param="step"';
  const home = location.href;
  const step = () => new URLSearchParams(location.search).get('step');
  async function travel(wizard, delta) {
    history.go(delta);
    await nextEvent(window, 'popstate');
    await wizard.whenReady();
  }
  afterEach(() => history.replaceState(null, '', home));

  it('follows the browser’s Back and Forward, and keeps the rest of the address', async () => {
    const wizard = await mountWizard(PAGES, URL_PARAM);
    enter(wizard, 'x', '1');
    await wizard.next();
    expect(location.href).to.equal(`${home}&step=c`);
    const moves = record(wizard, 'cleat-page-change');
    await travel(wizard, -1);
    await travel(wizard, 1);
    expect(moves.map(({ to }) => to)).to.eql(['a', 'c']);
  });

  it('checks a Forward, and puts the address right', async () => {
    const wizard = await mountWizard(PAGES, URL_PARAM);
    enter(wizard, 'x', '1');
    await wizard.next();
    await travel(wizard, -1);
    enter(wizard, 'x', '');
    await travel(wizard, 1);
    expect([wizard.page, step()]).to.eql(['a', 'a']);
  });

  it('keeps a refused Forward’s entry, or rewrites it where there is no Navigation API', async () => {
    const wizard = await mountWizard(PAGES, URL_PARAM);
    enter(wizard, 'x', '1');
    await wizard.next();
    await travel(wizard, -1);
    enter(wizard, 'x', '');
    await travel(wizard, 1);
    enter(wizard, 'x', '2');
    const [delta, expected] = 'navigation' in window ? [1, 'c'] : [-1, 'a'];
    await travel(wizard, delta);
    expect([wizard.page, step()]).to.eql([expected, expected]);
  });

  it('changes only its own pair of the query', async () => {
    history.replaceState(null, '', `${home}&l=caf%E9&step=a&flag&q=a%20b#top`);
    const wizard = await mountWizard([page('a'), page('b c')], URL_PARAM);
    await wizard.next();
    expect(location.href).to.equal(`${home}&l=caf%E9&step=b+c&flag&q=a%20b#top`);
  });

  it('has cleat-check asked on the way to the address’s page', async () => {
    history.replaceState(null, '', `${home}&step=c`);
    const refuse = (event) => event.waitUntil(Promise.resolve(event.detail.page !== 'b'));
    document.addEventListener('cleat-check', refuse);
    const wizard = await mountWizard([page('a'), page('b'), page('c')], URL_PARAM);
    document.removeEventListener('cleat-check', refuse);
    expect([wizard.page, step()]).to.eql(['b', 'b']);
  });

  it('can still go Back after a Back was vetoed', async () => {
    const wizard = await mountWizard([page('a'), page('b')], URL_PARAM);
    await wizard.next();
    wizard.addEventListener('cleat-before-page-change', (it) => it.preventDefault(), {
      once: true,
    });
    await travel(wizard, -1);
    expect([wizard.page, step()]).to.eql(['b', 'b']);
    await travel(wizard, -1);
    expect([wizard.page, step()]).to.eql(['a', 'a']);
  });

  for (const [asked, opened] of [
    ['b', 'b'],
    ['d', 'c'],
    ['nonsense', 'a'],
  ]) {
    it(`opens on ${opened} when the address asks for ${asked} and c is not valid`, async () => {
      history.replaceState(null, '', `${home}&step=${asked}`);
      const pages = [page('a'), page('b'), page('c', '<input required>'), page('d')];
      const wizard = await mountWizard(pages, URL_PARAM);
      expect([wizard.page, step()]).to.eql([opened, opened]);
    });
  }
});

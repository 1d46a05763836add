import { expect } from 'chai';
import fc from 'fast-check';
import { mount } from '../../../test/support/mount.js';
import { field, mountInForm, page } from '../../core/form/support.test.js';
import { RouteMap } from '../../elements/wizard/route.js';
import { UserError } from '../../index.js';
// The built entry, since only that has user-event in a form that a browser can load.
import { WizardHarness } from '../../../dist/automation/testing/index.js';

const when = (name, condition, content = '') => page(name, content, `when="${condition}"`);
const radios = (name, values) =>
  values.map((it) => `<input type="radio" name="${name}" value="${it}" required>`).join('');
const select = (name, values) =>
  `<select name="${name}">${values.map((it) => `<option>${it}</option>`).join('')}</select>`;
const routesOf = ({ routes }) => routes.map(({ pages }) => pages.join(' ')).sort();

/** Explores a wizard in a form, and checks that nothing was finished or sent. */
async function explore(pages, { prepare, answers, attributes } = {}) {
  const { form, wizard, sent } = await mountInForm(pages, { attributes });
  wizard.addEventListener('cleat-before-finish', () => sent.push('finish'));
  await prepare?.(wizard);
  try {
    return await (await WizardHarness.find(form)).explore({ answers });
  } finally {
    expect(sent).to.eql([]);
    form.remove();
  }
}

const failureOf = (...args) =>
  explore(...args).then(
    () => expect.fail('It did not fail.'),
    (error) => error.message,
  );

const checking = (check) => (wizard) =>
  wizard.addEventListener('cleat-check', (event) =>
    event.waitUntil(Promise.resolve(event.detail).then(check)),
  );

describe('explore()', () => {
  it('finds the routes of random wizards that the model finds, and the pages on none', async () => {
    const KINDS = [
      {
        html: (n) => `<input type="checkbox" name="${n}">`,
        all: [true, false],
        tests: ['@', '!@'],
      },
      { html: (n) => radios(n, ['a', 'b', 'c']), all: [...'abc'], tests: ["@ == 'a'", "@ != 'b'"] },
      {
        html: (n) => `<input type="number" name="${n}" min="0" max="9" required>`,
        all: [...Array(10).keys()],
        tests: ['@ > 6', '@ * 2 == 8'],
      },
      { html: (n) => `<input name="${n}">`, all: ['', 'vip', 'x'], tests: ["@ == 'vip'", '@'] },
    ];
    const test = fc.tuple(fc.nat(4), fc.nat(1));
    const shape = fc.record({
      kind: fc.constantFrom(...KINDS),
      tests: fc.array(test, { maxLength: 2 }),
      joiner: fc.constantFrom(' && ', ' || '),
      twist: fc.constantFrom('', '', '', '', '', 'skip', 'final', 'leap'),
    });
    let [branching, withUnreached] = [0, 0];
    const run = async (shapes) => {
      const rules = shapes.map(({ tests, joiner, twist }, at) => ({
        name: `p${at}`,
        when: (at === 0 ? [] : tests)
          .map(([of, which]) => shapes[of % at].kind.tests[which].replace('@', `f${of % at}`))
          .join(joiner),
        skip: at > 0 && twist === 'skip',
        final: at > 0 && twist === 'final',
        next: twist === 'leap' && at + 2 < shapes.length ? `p${at + 2}` : '',
      }));
      const map = new RouteMap(rules);
      const routeFor = (answers) =>
        map.find((earlier) => {
          const read = (_, name) => (earlier.has(`p${name.slice(1)}`) ? answers[name] : undefined);
          return new Proxy({}, { get: read });
        }).names;
      const everyAnswer = shapes.reduce(
        (sets, { kind }, at) =>
          sets.flatMap((set) => kind.all.map((it) => ({ ...set, [`f${at}`]: it }))),
        [{}],
      );
      const expected = [...new Set(everyAnswer.map((it) => routeFor(it).join(' ')))].sort();
      const found = await explore(
        rules.map(({ name, when, skip, final, next }, at) =>
          page(
            name,
            shapes[at].kind.html(`f${at}`),
            `when="${when}" next="${next}" ${skip ? 'skip' : ''} ${final ? 'final' : ''}`,
          ),
        ),
      );
      expect(routesOf(found)).to.eql(expected);
      for (const { pages, answers } of found.routes) expect(routeFor(answers)).to.eql(pages);
      const unreached = rules.map((it) => it.name).filter((it) => !expected.join().includes(it));
      expect(found.unreached).to.eql(unreached);
      if (expected.length > 2) branching++;
      if (unreached.length > 0) withUnreached++;
    };
    const shapes = fc.array(shape, { minLength: 5, maxLength: 5 });
    await fc.assert(fc.asyncProperty(shapes, run), { seed: 1, numRuns: 8, endOnFailure: true });
    expect(Math.min(branching, withUnreached)).to.be.above(0);
  });

  it('fails on a rule that the wizard cannot follow', async () => {
    const last = page('last', '');
    for (const [first, message] of [
      [page('a', '', 'next="nope"'), 'next="nope", but no page has that name'],
      [page('a', '') + when('b', 'b ==='), 'The page "b" has a broken when'],
      [page('a', '<input name="x" data-cleat-when="y &&">'), 'A data-cleat-when is broken'],
      [page('a', '') + page('b', '', 'next="a"'), 'loop'],
    ]) {
      expect(String(await explore([first, last]).catch(String))).to.include(message);
    }
  });

  it('adds the rows that a page needs', async () => {
    const row =
      '<p data-cleat-row><input type="number" name="lines-__index__-qty" aria-label="Qty"></p>';
    const found = await explore([
      page('a', `<cleat-formset><template>${row}</template></cleat-formset>`),
      when('second', "values['lines-1-qty'] > 5"),
      when('far', "values['lines-90-qty'] > 5"),
      page('last', ''),
    ]);
    expect(routesOf(found)).to.eql(['a last', 'a second last']);
    expect([found.unreached, found.untried]).to.eql([[], ['far']]);
  });

  it('does not call a page unreached that depends on a field which it cannot set', async () => {
    const found = await explore([
      page('a', `<input type="hidden" name="role" value="guest">${select('size', ['s', 'm'])}`),
      when('admin', "role == 'admin'", radios('more', ['yes'])),
      when('more', "more == 'yes'"),
      when('huge', "size == 'xl'"),
      page('last', ''),
    ]);
    expect([found.unreached, found.untried]).to.eql([['huge'], ['admin', 'more']]);
  });

  it('makes up valid values from constraints', async () => {
    const inputs = [
      'pattern="[A-Z]{2}-\\d{4}"',
      'pattern="(?=.*\\d)(?=.*[A-Z])(?=.*[!#]).{8,}" type="password"',
      'pattern="[a-z]+" minlength="9" maxlength="10"',
      'type="email" minlength="20"',
      'type="url"',
      'maxlength="2"',
      'type="number" min="12" max="30" step="7"',
      'type="date" max="1999-01-01"',
      'type="time" min="14:10" step="900"',
      'type="month"',
      'type="week"',
      'type="datetime-local"',
      'type="file" accept="image/*"',
      'type="checkbox"',
      'pattern="[а-я]{3}[0-9]"',
      'pattern="\\p{Lu}[\\p{L}\\-]{2}\\d"',
    ].map((it, at) => `<input name="f${at}" required ${it}>`);
    const found = await explore([page('a', inputs.join('')), page('b')]);
    expect(routesOf(found)).to.eql(['a b']);
    expect(found.routes[0].answers.f12).to.eql(['sample.png']);
  });

  const items = `<script type="application/json">[{"id":"x","label":"X"},
    {"id":"f","label":"F","children":[{"id":"y","label":"Y"}]}]</script>`;
  const CASES = {
    'a date': ['<input type="date" name="v" required>', "v > '2090-05-01'"],
    'a length': ['<textarea name="v" required></textarea>', 'v.length > 12'],
    'two numbers': ['<input type="number" name="u"><input type="number" name="v">', 'u + v == 77'],
    'a group of boxes': [
      radios('v', [1, 2]).replace(/radio|required/g, 'checkbox'),
      'v.length > 1',
    ],
    'a file': ['<input type="file" name="v">', 'v'],
    'a tree': [`<cleat-tree name="v" required>${items}</cleat-tree>`, "v[0] == 'y'"],
    'a tree select': [
      `<cleat-tree-select name="v" leaves-only required>${items}</cleat-tree-select>`,
      "v == 'y'",
    ],
    'a field that a later one reveals': [
      `<p data-cleat-when="u == 'b'"><input name="v" required></p>${select('u', ['a', 'b'])}`,
      "v == 'vip'",
    ],
    'a field with a rule': [
      `<input type="number" name="u" required>
      <input type="number" name="v" required data-cleat-rule="v > u + 50">`,
      'v < 0 || u > 500',
    ],
    'a row of a formset': [
      `<cleat-formset required min="2" token="__i__"><template><div data-cleat-row>
        <input type="number" name="r-__i__-qty" required data-cleat-rule="qty > 3">
      </div></template></cleat-formset>`,
      "values['r-1-qty'] > 20",
    ],
  };
  for (const [what, [content, condition]] of Object.entries(CASES)) {
    it(`tries both sides of a condition on ${what}`, async () => {
      const found = await explore([page('a', content), when('b', condition), page('c')]);
      expect(routesOf(found)).to.eql(['a b c', 'a c']);
    });
  }

  it('tries the choices that only a script reads', async () => {
    const prepare = (wizard) =>
      wizard.addEventListener('change', () => {
        wizard.children[1].skip = wizard.values.kind !== 'z';
      });
    const pages = [page('a', select('kind', [...'xyz'])), page('b', '', 'skip'), page('c')];
    expect(routesOf(await explore(pages, { prepare }))).to.eql(['a b c', 'a c']);
  });

  it('fails on a page that it cannot get past, and gets past with answers', async () => {
    const pages = [
      page('a', radios('plan', ['free', 'pro'])),
      when('b', "plan == 'pro'", '<input name="code" required>'),
      page('c'),
    ];
    const prepare = checking(({ page, values }) => {
      if (page === 'b' && values.code !== 'K9') throw new UserError('No.', { field: 'code' });
    });
    const message = await failureOf(pages, { prepare });
    expect(message).to.include('past the page "b". "code": No.').and.include('plan: "pro"');
    const found = await explore(pages, { prepare, answers: { code: 'K9' } });
    expect(found.routes.at(-1).answers).to.eql({ plan: 'pro', code: 'K9' });
  });

  it('fails when a check refuses the only choice that leads to a page', async () => {
    const pages = [
      page('a', radios('plan', ['free', 'pro'])),
      when('b', "plan == 'pro'"),
      page('c'),
    ];
    const prepare = checking(({ values }) => {
      if (values.plan === 'pro') throw new UserError('Sold out.');
    });
    expect(await failureOf(pages, { prepare })).to.match(/page "a"\. Sold out.*plan: "pro"/);
  });

  it('tries the other choices beside an answer that is given as an option’s text', async () => {
    const plans = '<select name="v"><option value="1">One<option value="2">Two</select>';
    const pages = [page('a', plans), when('b', 'v == 2'), page('c')];
    expect(routesOf(await explore(pages, { answers: { v: 'Two' } }))).to.eql(['a b c', 'a c']);
  });

  it('does not finish when Next turns into Finish under the pointer', async () => {
    const prepare = (wizard) =>
      wizard.addEventListener('mousedown', () => (wizard.children[0].final = true));
    expect(await failureOf([page('a'), page('b')], { prepare })).to.include('page "a"');
  });

  it('leaves out an optional text that a check refuses', async () => {
    const prepare = checking(({ values }) => {
      if (values.coupon) throw new UserError('No such coupon.');
    });
    const found = await explore([page('a', '<input name="coupon">'), page('b')], { prepare });
    expect(found.routes).to.eql([{ pages: ['a', 'b'], answers: { coupon: '' } }]);
  });

  const THREE = [page('a', radios('plan', ['x', 'y']) + '<input name="n">'), page('b'), page('c')];
  const onMove = (act) => ({
    prepare: (wizard) =>
      wizard.addEventListener('cleat-page-change', ({ detail }) => {
        if (wizard.values.plan === 'y') act(wizard, detail);
      }),
  });

  it('fails when Next lands on another page than the steps showed', async () => {
    const jump = onMove((wizard, { to }) => to === 'b' && (wizard.page = 'c'));
    expect(await failureOf(THREE, jump))
      .to.include('Next on "a" led to "c", but the steps showed "b"')
      .and.include('plan: "y"');
  });

  it('fails when the last page has no Finish', async () => {
    const hide = onMove((wizard, { to }) => {
      if (to === 'c') wizard.querySelector('[data-cleat-button=primary]').style.display = 'none';
    });
    expect(await failureOf(THREE, hide)).to.match(/"c", has no Finish.*plan: "y"/);
  });

  it('fails when a hidden field of the last page would stop Finish', async () => {
    const pages = [page('a'), page('b', '<input name="z" required hidden>')];
    expect(await failureOf(pages)).to.include('"z" is invalid');
  });

  it('fails when Back loses an answer', async () => {
    const clear = onMove((wizard, { to }) => to === 'a' && (field(wizard, 'n').value = ''));
    expect(await failureOf(THREE, clear)).to.match(/lost the answer to "n".*plan: "y"/);
  });

  it('starts from the first page of a wizard that has a draft, in a dialog', async () => {
    const pages = [page('a', '<input type="checkbox" name="v">'), when('b', 'v'), page('c')];
    const dialog = await mount(`<cleat-dialog label="Order" open>
      <cleat-wizard persist="explored">${pages.join('')}</cleat-wizard></cleat-dialog>`);
    const wizard = await WizardHarness.find(dialog);
    await wizard.next();
    expect(routesOf(await wizard.explore())).to.eql(['a b c', 'a c']);
    expect([dialog.open, await wizard.page()]).to.eql([true, 'a']);
    wizard.host.reset();
  });

  it('answers a field that is outside the pages, or in a closed <details>', async () => {
    const box = (name) => `<input type="checkbox" name="${name}">`;
    const folded = (content) => `<details name="one"><summary>More</summary>${content}</details>`;
    const hidden = '<p hidden><input name="unseen"></p>';
    const found = await explore([
      box('out'),
      page('a', folded(folded(box('x')).replace('one', 'inner')) + folded(box('y') + hidden)),
      when('b', 'out'),
      when('c', 'x && y'),
      page('d'),
    ]);
    expect(routesOf(found)).to.eql(['a b c d', 'a b d', 'a c d', 'a d']);
  });

  it('stops at 200 routes, and says so', async () => {
    const numbers = [...Array(15).keys()];
    const branches = (name, content) => [
      page(name, select(name, numbers)),
      ...numbers.map((it) => when(name + it, `${name} == '${it}'`, content)),
    ];
    const found = await explore([...branches('a'), ...branches('b')]);
    expect(new Set(routesOf(found)).size).to.equal(200);
    expect(found.stopped).to.include('200 routes');
    expect(found.unreached).to.eql([]);
  });
});

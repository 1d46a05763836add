// `npm run test:shake` has every planted fault in every library. These are the quick ones.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  HarnessError,
  shake,
  TreeHarness,
  waitUntilReady,
} from '../src/automation/playwright/index.js';
import {
  assertFinds,
  assertSound,
  failureOf,
  inPlaywright,
  shakePage,
} from '../test/shake/planted.js';
import { useRunners } from '../test/shake/use-runners.js';
import { readProjectFile } from './support/pages.js';

const session = useRunners();

/** Serves a page of the test's own, and returns a function that resets the data and opens it. */
function own(markup, script = '', path = '/own') {
  session.site.pages[path] = `<title>Own</title>${markup}<script type="module">
    const $ = (css) => document.querySelector(css);
    const post = (item, headers) => fetch('/api/orders', { method: 'POST', body: 'item=' + item, headers });
    const isGood = (reply) => reply.ok && !reply.redirected;
    ${script}</script>`;
  return () => (session.site.reset(), session.page.goto(session.url + path));
}

const state = () => session.site.orders;
const idsOf = async (shaking) => (await failureOf(shaking)).findings.map(({ id }) => id);

describe('shake() on a planted fault', () => {
  for (const [runner, library, fault] of [
    ['Selenium', 'xhr', 'dependent select'],
    ['Selenium', 'fetch', 'double order'],
    ['Playwright', 'xhr', 'redirect taken for success'],
    ['Playwright', 'react', 'no rollback'],
    ['Playwright', 'fetch', 'form emptied on failure'],
  ]) {
    it(`finds with ${runner} and ${library}: ${fault}`, () =>
      assertFinds(session[runner], session, library, fault));
  }

  it('finds nothing in the twins', async () => {
    await assertSound(session.Playwright, session, 'xhr', 'search');
    await assertSound(session.Selenium, session, 'react', 'order');
  });

  it('says what it did and what differed, and repeats one finding alone', async () => {
    const page = { application: 'search', fault: 'stale search result' };
    session.printed.length = 0;
    const error = await failureOf(shakePage(session.Playwright, session, page, { only: 'late-1' }));
    assert.ok(error instanceof HarnessError);
    assert.equal(
      error.message,
      `1 finding in 3 runs.
1. late: GET /api/search?q=c, from step 1, a new value in #query, was answered after step 2.
   #results shows "Ceylon, Chai". Undisturbed, it shows "Chai". Repeat with { only: 'late-1' }.`,
    );
    const request = { method: 'GET', url: '/api/search?q=c' };
    assert.deepEqual(error.findings, [
      {
        id: 'late-1',
        disturbance: 'late',
        request,
        step: 1,
        expected: 'Chai',
        got: 'Ceylon, Chai',
      },
    ]);
    assert.equal(session.printed.at(-1), 'shake: run 3 of 3, late-1: GET /api/search?q=c');
  });

  it('finds a retry by its state, or with no state by its key', async () => {
    const page = { application: 'order', fault: 'retry without a key' };
    const shaking = (options) =>
      failureOf(shakePage(session.Playwright, session, page, { only: ['lost'], ...options }));
    assert.match((await shaking()).message, /state has 2 items: .*Undisturbed, it has 1 item\./);
    assert.match(
      (await shaking({ state: undefined })).message,
      /a second time, with no Idempotency-Key. If that is harmless.* give "state"/,
    );
  });
});

describe('shake() on other journeys', () => {
  it('holds a reply past typing, to the next step that asks the server', async () => {
    const open = own(
      '<input><button>Search</button><output></output>',
      `$('button').onclick = async () =>
        ($('output').value = (await (await fetch('/api/search?q=' + $('input').value)).json()).names);`,
    );
    const { page } = session;
    async function journey() {
      await open();
      for (const [query, hasText] of [
        ['a', 'Assam'],
        ['s', 'Sencha'],
      ]) {
        await page.locator('input').fill(query);
        await page.locator('button').click();
        await page.locator('output', { hasText }).waitFor();
      }
    }
    assert.deepEqual(await idsOf(shake(page, journey, { only: ['late'] })), ['late-3']);
  });

  it('finds a race between a page object’s steps, each of which is asserted', async () => {
    const open = own(
      `<script type="module" src="/dist/cleat.min.js"></script><output id="cities"></output>
      <cleat-tree label="Countries" items='[{"id":"France","label":"F"},{"id":"Italy","label":"I"}]'></cleat-tree>`,
      `$('cleat-tree').addEventListener('cleat-selection-change', async ({ target }) => {
        const reply = fetch('/api/cities?country=' + target.selectedIds[0]).then((it) => it.json());
        target.waitUntil(reply);
        $('output').value = (await reply).names;
      });`,
    );
    async function journey() {
      await open();
      const tree = await TreeHarness.find(session.page, { requests: true });
      await tree.select('France');
      assert.deepEqual(await tree.selectedIds(), ['France']);
      assert.equal(await session.page.locator('output').textContent(), 'Paris,Lyon');
      await tree.select('Italy');
      assert.equal(await session.page.locator('output').textContent(), 'Rome,Turin');
    }
    const { message } = await failureOf(shake(session.page, journey, { only: ['late'] }));
    assert.match(
      message,
      /^1 finding in 4 runs.\n.*from step 1, select\("France"\), was answered after step 2.\n +#cities shows "Paris,Lyon". Undisturbed, it shows "Rome,Turin"/,
    );
  });

  it('says of the story’s faulty page what the story shows, and nothing of the mended one', async () => {
    const story = readProjectFile('stories/examples/testing/shake.html');
    const withServer = `async function loadTotal(status) {
      const { total } = await (await fetch('/api/total?status=' + status)).json();
      return total;
    }`;
    const open = own(
      '<script type="module" src="/dist/cleat.min.js"></script>' +
        story
          .replace(/<link .*|import .*/g, '')
          .replace(/async function loadTotal.*?\n {2}\}/s, withServer),
    );
    const shakeCard = (card) =>
      shake(session.page, async () => {
        await open();
        const tree = await TreeHarness.find(session.page, card);
        for (const status of ['open', 'paid']) await tree.select(status);
        assert.equal(await session.page.locator(`${card} output`).textContent(), '€410.00');
      });
    const { message } = await failureOf(shakeCard('#faulty'));
    assert.equal(message, await session.page.locator('pre').textContent());
    assert.deepEqual(await shakeCard('#mended'), { runs: 8, requests: 2 });
  });

  it('follows the page’s own loads, and the test’s', async () => {
    own('<h1>Thank you</h1>', '', '/thanks');
    const open = own('<a href="/second">On</a>');
    own(
      '<button>Pay</button><p></p>',
      `$('button').onclick = async () => {
      $('button').disabled = true;
      const reply = await post('Tea', { 'Idempotency-Key': 'one' }).catch(() => ({}));
      $('button').disabled = false;
      if (reply.ok) location = '/thanks';
      else $('p').textContent = 'Not paid';
    };`,
      '/second',
    );
    const { page } = session;
    async function journey() {
      await open();
      await page.locator('a').click();
      await page.locator('button').click();
      await page.waitForURL('**/thanks');
      await open().then(() => page.locator('a').waitFor());
    }
    const { findings } = await failureOf(shake(page, journey));
    assert.deepEqual(
      findings.map(({ id, step }) => [id, step]),
      [['signed-out-1', 2]],
    );
  });

  it('takes an alert for a message, and a page’s own second try for a success', async () => {
    const open = own(
      '<button>Pay</button><p></p>',
      `$('button').onclick = async () => {
      const send = () => post('Tea', { 'Idempotency-Key': 'one' }).catch(() => ({}));
      let reply = await send();
      if (!reply.ok) reply = await new Promise((go) => setTimeout(go, 2000)).then(send);
      if (isGood(reply)) $('p').textContent = 'Paid';
      else alert('Sign in first');
    };`,
    );
    async function journey() {
      await open();
      await session.page.locator('button').click();
      await session.page.getByText('Paid').waitFor();
    }
    assert.deepEqual(await shake(session.page, journey, { state }), { runs: 7, requests: 1 });
  });

  it('is not misled by a poll, a counter, a closed list, or an id where the message has a word', async () => {
    const open = own(
      '<button>Pay</button><p></p><output></output><div role="alert" hidden></div>',
      `
      (async function poll() {
        await fetch('/api/search?q=poll');
        setTimeout(poll, 50);
      })();
      let count = 0;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => ($('output').value = 'Tick ' + count);
      setInterval(() => port2.postMessage(++count), 300);
      $('button').onclick = async () => {
        const reply = await post('Tea', { 'Idempotency-Key': 'one' }).catch(() => ({}));
        $('p').textContent = 'Order ' + (isGood(reply) ? (await reply.json()).id : 'not') + ' placed';
      };
      if (!isGood(await fetch('/api/cities?country=Italy'))) $('div').textContent = 'No cities';`,
    );
    async function journey() {
      await open();
      await waitUntilReady(session.page);
      await session.page.locator('button').click();
      await session.page.getByText(/Order \S{36} placed/).waitFor();
    }
    assert.deepEqual(await shake(session.page, journey, { state, ignore: [/poll/] }), {
      runs: 10,
      requests: 2,
    });
  });

  it('answers a page object’s reads from the undisturbed run while a tree waits for its reply', async () => {
    const open = own(
      `<script type="module" src="/dist/cleat.min.js"></script>
      <cleat-tree label="Teas" filterable></cleat-tree><output id="count"></output>`,
      `
      $('cleat-tree').source = {
        async children({ filter }) {
          const { names } = await (await fetch('/api/search?q=' + (filter || ''))).json();
          $('output').value = names.length + ' teas';
          return names.map((id) => ({ id, label: id }));
        },
      };`,
    );
    async function journey() {
      await open();
      const tree = await TreeHarness.find(session.page);
      await tree.filter('c');
      assert.deepEqual(await tree.rowIds(), ['Ceylon', 'Chai']);
      await tree.filter('s');
      assert.deepEqual(await tree.rowIds(), ['Sencha']);
    }
    const { message } = await failureOf(shake(session.page, journey, { only: 'late-2' }));
    assert.match(message, /filter\("c"\), was answered after step 2.\n +#count shows "2 teas"/);
  });

  it('leaves alone what is ignored, and says what maxRuns left untried', async () => {
    const open = own(
      '<p></p>',
      `fetch('/api/search?q=analytics');
      $('p').textContent = isGood(await fetch('/api/orders')) ? 'Loaded' : 'Out of order';`,
    );
    const result = await shake(session.page, open, { ignore: ['analytics'], maxRuns: 4 });
    assert.deepEqual(result, { runs: 4, requests: 1, untried: ['signed-out-1'] });
    assert.match(session.printed.at(-1), /Left untried, because maxRuns is 4: signed-out-1/);
  });
});

describe('shake() on a subtle page', () => {
  const FORM = '<input id="name"><button>Save</button><p id="said"></p><ul><li>Old</li></ul>';
  const onSave = ({
    before = '',
    send = "post('Tea')",
    saved = "say('Saved')",
    failed = "say('It failed')",
  }) => `
    let say = (text) => ($('p').textContent = text);
    $('button').onclick = async () => {
      ${before};
      $('button').disabled = true;
      const reply = await ${send}.catch(() => ({}));
      $('button').disabled = false;
      if (isGood(reply)) ${saved};
      else ${failed};
    };`;
  const ECHO = "say('Saved. Server: ' + reply.statusText)";
  const inRequest = `fetch(new Request('/api/orders', { method: 'POST', body: '{"requestId":"one-and-only"}' }))`;

  for (const [title, only, finding, script] of [
    [
      'a token before the write',
      'twice-2',
      /a second time/,
      onSave({ before: "await fetch('/api/orders')" }),
    ],
    [
      'a row that stays',
      'failed-1',
      /shows "New", although it says "It failed"/,
      onSave({ before: "$('ul').innerHTML += '<li>New'" }),
    ],
    [
      'an echo of the reply',
      'failed-1',
      /succeeded: it shows "Saved. Server: Int/,
      onSave({ saved: ECHO, failed: ECHO }),
    ],
    ['a key in a Request', 'lost-1', undefined, onSave({ send: inRequest })],
    [
      'a validity bubble',
      'failed-1',
      undefined,
      onSave({ failed: "$('input').setCustomValidity('It failed'), $('input').reportValidity()" }),
    ],
    [
      'a render loop',
      'failed-1',
      undefined,
      `${onSave({})}
      let text = '';
      say = (it) => (text = it);
      setInterval(() => ($('p').textContent = text), 50);`,
    ],
  ]) {
    it(`${finding ? 'finds' : 'passes'} ${title}`, async () => {
      const open = own(FORM, script);
      async function journey() {
        await open();
        await session.page.click('button');
        await session.page.getByText('Saved').waitFor();
      }
      const shaking = shake(session.page, journey, { only });
      if (finding) assert.match((await failureOf(shaking)).message, finding);
      else assert.equal((await shaking).runs, 3);
    });
  }

  it('finds a stale link on a page that the journey then leaves', async () => {
    own('<h1>Thank you</h1>', '', '/thanks');
    const open = own(
      '<input><a id="file" href="/none">File</a><p></p><a id="on" href="/thanks">On</a>',
      `$('input').oninput = async ({ target: { value } }) => {
        $('#file').href = '/' + (await (await fetch('/api/search?q=' + value)).json()).names;
        $('p').textContent += 'I';
      };`,
    );
    const { page } = session;
    async function journey() {
      await open();
      for (const [query, marks] of [
        ['a', 'I'],
        ['s', 'II'],
      ]) {
        await page.fill('input', query);
        await page.getByText(marks, { exact: true }).waitFor();
      }
      await page.locator('[href="/Sencha"]').waitFor({ timeout: 0 });
      await page.click('#on');
      await page.locator('h1').waitFor();
    }
    const { message } = await failureOf(shake(page, journey, { only: 'late-1' }));
    assert.match(message, /#file shows "File, \/Assam". Undisturbed, it shows "File, \/Sencha"/);
  });

  it('runs once more undisturbed before it reports a text that it has never seen', async () => {
    let visits = 0;
    const journey = () =>
      own(`<p>${Math.floor(visits++ / 2)} days ago</p>`, `fetch('/api/orders');`)();
    assert.deepEqual(await shake(session.page, journey, { only: 'late' }), {
      runs: 4,
      requests: 1,
    });
  });

  it('takes WebDriver’s clear() and the first key for one step', async () => {
    own(
      '<input><p></p>',
      `await fetch('/api/orders'); $('input').value = 'Old'; $('p').append('Loaded');`,
    );
    const { driver, Selenium } = session;
    async function journey() {
      await Selenium.open(`${session.url}/own`);
      await Selenium.see('p', /Loaded/);
      await driver.findElement({ css: 'input' }).clear();
      await Selenium.type('input', 'Ada');
    }
    const { message } = await failureOf(Selenium.shake(journey, { only: 'late-1' }));
    assert.match(message, /input shows "Old.*Undisturbed, it shows "Ada"/);
  });
});

describe('shake() that cannot do its job', () => {
  const refuses = (journey, options, message, name = 'HarnessError') =>
    assert.rejects(shake(session.page, journey, options), { name, message });

  it('names a bad option, and runs nothing', async () => {
    const journey = () => assert.fail('It ran.');
    await refuses(
      journey,
      { only: ['slow'] },
      /some of late, twice, failed, signed-out, lost, not "slow"/,
      'RangeError',
    );
    await refuses(
      journey,
      { maxRuns: 0 },
      /maxRuns must be a whole number above 0, not 0/,
      'RangeError',
    );
    await refuses(journey, { ignore: [7] }, /ignore takes parts of URLs, not 7/, 'RangeError');
    await refuses(journey, { ingore: [] }, /not "ingore"/, 'RangeError');
    await refuses(journey, { state: [] }, /state must be a function/, 'TypeError');
    await refuses(undefined, {}, /takes the journey second/, 'TypeError');
  });

  it('names what is wrong with the journey or the state', async () => {
    await refuses(own('<p>Still'), {}, /made no request/);
    const blocking = `const it = new XMLHttpRequest(); it.open('GET', '/api/orders', false); it.send();`;
    await refuses(own('', blocking), {}, /GET \/api\/orders is a synchronous XMLHttpRequest/);
    const open = own('<button>Go</button>', `await post('Tea');`);
    await refuses(() => open().then(() => assert.fail('No tea')), {}, /failed undisturbed: No tea/);
    await refuses(
      open,
      { state: () => assert.fail('No database') },
      /state\(\) failed after run 1: No database/,
    );
    await refuses(open, { state() {} }, /state\(\) returned nothing/);
    await refuses(open, { state: () => ({ all: new Set() }) }, /returned a Set in "all"/);
    await refuses(open, { only: ['twice'] }, /"only" leaves nothing to try/);
    let runs = 0;
    await refuses(
      () => (runs++ < 2 ? open() : assert.fail('Tired')),
      { only: 'late-1' },
      /^No disturbed run was completed.*\n.*late-1, because the journey failed: Tired/,
    );
    await refuses(open, { only: 'late-9' }, /has no run "late-9". It has: late-1, failed-1/);
    const reopen = () => session.page.goto(`${session.url}/own`);
    await refuses(
      reopen,
      { state },
      /not repeatable: the size of state was 2 after the first run, and 3/,
    );
    let count = 0;
    const wander = () => open().then(() => count++ && session.page.click('button'));
    await refuses(
      wander,
      {},
      /not repeatable: where the first run did nothing more, the second did step 1, a click on button/,
    );
  });

  it('leaves the page and the driver as they were', async () => {
    const order = { application: 'order', fault: 'swallowed 500' };
    const traces = `[fetch, setTimeout, XMLHttpRequest.prototype.send, alert]
      .filter((it) => !/native code/.test(it)).length + sessionStorage.length`;
    const driver = {
      run: (script) => session.driver.executeScript(`return ${script}`),
      runner: session.Selenium,
    };
    const fresh = await session.page.context().browser().newPage();
    const page = { run: (script) => fresh.evaluate(script), runner: inPlaywright(fresh) };
    for (const { run, runner } of [driver, page]) {
      await failureOf(shakePage(runner, session, order, { only: ['failed'] }));
      assert.equal(await run(traces), 0);
      await runner.open(`${session.url}/order`);
      assert.equal(await run(`${traces} + ('cleatAgent' in window)`), 0);
    }
    await fresh.close();
  });
});

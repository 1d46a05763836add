// The recorder on pages as people build them, and what it keeps out of a test.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { matchers, TreeHarness, waitUntilReady } from '../src/automation/playwright/index.js';
import { treeWith, useOwnPage, wizardWith } from './support/own-page.js';
import { codeOf, runFragment } from './support/recording.js';

const own = useOwnPage();
const { session } = own;
const frame = () => session.page.evaluate('new Promise(requestAnimationFrame)');

/** Records, and replays on a fresh page. Returns the test. */
async function replay(...recording) {
  const code = await own.record(...recording);
  await own.open();
  session.page.setDefaultTimeout(10_000);
  await runFragment(code, { page: session.page }).catch((error) =>
    assert.fail(`${error}\n${code}`),
  );
  return code;
}

describe('a matcher', () => {
  it('lists the rows for one that is missing, and refuses another kind of page object', async () => {
    Object.assign(own, { markup: treeWith(), script: '' });
    await own.open();
    const tree = await TreeHarness.find(session.page);
    const result = await matchers.toHaveLabel.call({ timeout: 1500 }, tree, 'nope', 'A');
    assert.match(result.message(), /shows: "d"/);
    await assert.rejects(matchers.toBeOnPage.call({}, tree, 'x'), /has page\(\).*TreeHarness/);
  });
});

describe('a secret', () => {
  it('stays out of the test inside a text, in split boxes, in German and in a link', async () => {
    const values = {
      a: 'postgres://app:plum@db.example/x',
      b: 'https://a.example/h?token=plum',
      c: '{"password":"plum"}',
      Bestätigungscode: 'plum',
      tan: 'plum',
      d: 'plum',
    };
    const inputs = Object.keys(values).map((name) => `<input name="${name}">`);
    inputs[5] = '<fieldset><legend>One-time code</legend><input name="d" maxlength="4"></fieldset>';
    for (const path of ['/own?next=%2Fa%3Ftoken%3Dplum', '/own/reset-password/plum81xAb']) {
      const code = await own.record(
        `${inputs.join('')}<button>New</button><p></p>`,
        `$('button').onclick = () => ($('p').textContent = 'Your API key: pear-tiger');`,
        async (page) => {
          for (const [name, it] of Object.entries(values)) await page.fill(`[name="${name}"]`, it);
          await page.click('button');
        },
        path,
      );
      assert.doesNotMatch(code + (await codeOf(session.page, 'playwright', false)), /plum|pear/);
    }
  });
});

describe('a replay', () => {
  it('takes another long date and another code of capitals', async () => {
    const saying = (month, code) =>
      `$('button').onclick = () => ($('p').textContent = '${code} am ' +
        new Date(new Date().getFullYear(), ${month}, 4).toLocaleDateString('de', { dateStyle: 'full' }));`;
    const code = await own.record('<button>Go</button><p></p>', saying(0, 'QXZKPM'), (page) =>
      page.click('button'),
    );
    assert.match(code, /'\{code\} am \{date\}'/);
    own.script = saying(2, 'HTRWVB');
    await own.open();
    await runFragment(code, { page: session.page });
  });

  it('fills a field that empties an earlier one', async () => {
    await replay(
      wizardWith(`<input name="x"><input name="y" oninput="form.x.value = ''">`),
      '',
      async (page) => {
        await page.fill('[name=x]', 'a');
        await page.fill('[name=y]', 'b');
      },
    );
  });

  it('chooses from a list that opens and closes on mousedown', async () => {
    const code = await replay(
      wizardWith('<span id="opener" role="combobox">Choose</span><ul hidden><li>Tea<li>Milk</ul>'),
      `$('#opener').onmousedown = () => ($('ul:has(li:not([class]))').hidden = false);
       $('ul[hidden]').onmousedown = ({ target }) => {
         $('#opener').textContent = 'Chosen: ' + target.textContent;
         target.parentElement.remove();
       };`,
      async (page) => {
        await page.click('#opener');
        await page.getByText('Milk').click();
      },
    );
    assert.equal(code.match(/\.click\(/g).length, 2, code);
    assert.equal(await session.page.textContent('#opener'), 'Chosen: Milk');
  });

  it('ticks a box that lies under its label’s decoration', async () => {
    await replay(
      `<label style="position: relative"><input type="checkbox" name="a">
        <i style="position: absolute; inset: -4px auto -4px 0; width: 24px"></i> Yes, please</label>`,
      '',
      (page) => page.click('i'),
    );
    assert.equal(await session.page.isChecked('input'), true);
  });

  for (const [cause, style, script, show] of [
    ['hover', 'li:not(:hover) button { display: none }', '', (page) => page.hover('#tea span')],
    [
      'a script’s hover',
      '.off button { display: none }',
      `tea.onmouseenter = () => (tea.className = '');`,
      (page) => page.hover('#tea span'),
    ],
    [
      'focus',
      'li:not(:focus-within) button { display: none }',
      '',
      (page) => page.keyboard.press('Tab'),
    ],
  ]) {
    it(`presses a button that shows only on ${cause}`, async () => {
      await replay(
        `<style>${style}</style><ul><li id="tea" class="off" tabindex="0"><span>Tea</span> <button>Buy</button></ul>`,
        `$('button').onclick = () => (document.title = 'Bought'); ${script}`,
        async (page) => {
          await show(page);
          await frame();
          await page.click('button');
        },
      );
      assert.equal(await session.page.title(), 'Bought');
    });
  }

  it('fills a field that is named as its page, and does not assert the browser’s own message', async () => {
    const code = await replay(wizardWith('<input name="one" type="email">'), '', async (page) => {
      await page.locator('input').pressSequentially('ada');
      await page.click('.cleat-wizard-finish');
    });
    assert.match(code, /fill\(\{ one: 'ada' \}\).*invalidFields\(\), \['one'\]\);\n$/s);
    assert.doesNotMatch(code, /@/);
  });

  it('writes Enter in a form as its submit, and asserts the write and the status', async () => {
    const code = await replay(
      '<form method="post" action="/own/api"><cleat-form send="fetch"><input name="a"><button>Save</button></cleat-form></form>',
      '',
      (page) => page.locator('input').pressSequentially('x\n'),
    );
    assert.deepEqual(code.trim().split('\n').slice(2), [
      "await form.fill({ a: 'x' });",
      'await form.submit();',
      "await wholePage.expectWrite('POST', '/own/api', 200);",
      "assert.equal(await form.status(), 'Saved.');",
    ]);
  });

  it('keeps the order of edits that waited for a slow save, and presses Try again', async () => {
    const code = await replay(
      treeWith(
        `removable columns='[{"key":"label","label":"Name"},{"key":"price","label":"Price","editor":"number"}]'`,
      ),
      `let saves = 0;
       const gate = new Promise((open) => (window.release = open));
       files.addEventListener('cleat-before-items-change', (it) => {
         if (++saves === 1 && window.recording) it.waitUntil(gate);
         if (saves === 4) it.waitUntil(Promise.reject(new TypeError('Failed to fetch')));
       });`,
      async (page) => {
        const edit = async (id, text) => {
          await page.locator(`[data-id=${id}] [data-column=price]`).press('F2');
          await page.locator('.cleat-tree-editor').fill(text);
          await page.keyboard.press('Enter');
        };
        await edit('a', '2');
        await edit('b', '3');
        await page.click('[data-id=c] .cleat-tree-label');
        await page.keyboard.press('Delete');
        await page.evaluate('release()');
        await waitUntilReady(page);
        await edit('e', '4');
        await page.click('.cleat-tree-retry');
      },
    );
    assert.deepEqual(code.match(/(?<=^await tree\.).*(?=;)/gm), [
      "editCell('a', 'price', '2')",
      "editCell('b', 'price', '3')",
      "select('c')",
      'removeSelected()',
      "editCell('e', 'price', '4')",
      'retry()',
    ]);
    const tree = await TreeHarness.find(session.page);
    assert.deepEqual([await tree.cell('b', 'price'), await tree.cell('e', 'price')], ['3', '4']);
  });

  it('asserts no counter that runs by itself, and no text that the pointer has shown', async () => {
    const code = await own.record(
      '<button>Nothing</button><p id="ticks">0 ticks</p><p id="help">Help</p>',
      `let count = 0;
       setInterval(() => (ticks.textContent = ++count + ' ticks'), 20);
       help.onmouseenter = () => help.insertAdjacentHTML('afterend', '<p>Ask us');`,
      async (page) => {
        await page.getByText(/^[1-9]\d* ticks/).waitFor();
        await page.click('button');
        await page.hover('#help');
      },
    );
    assert.doesNotMatch(code, /expect/);
  });
});

describe('a secret', () => {
  it('is known by its name, label, autocomplete or shape, and other values stay', async () => {
    const named = (name) => [`<input name="${name}">`, 'hush1'];
    const shaped = (text) => ['<input>', text];
    const secrets = [
      ...[
        'api_key',
        'apiKey',
        'X-API-KEY',
        'token',
        'authtoken',
        'otp',
        'user[PIN]',
        'mfaCode',
      ].map(named),
      ['<label>Verification code: <input></label>', 'hush2'],
      ['<b id="says">Licence key</b><input aria-labelledby="says">', 'hush3'],
      ['<input autocomplete="section-a One-Time-Code">', 'hush4'],
      ...[
        '4111 1111 11',
        '4111111111111112',
        `sk_test_${'hush'.repeat(3)}`,
        'eyJhushhush1.hushhush22.x',
      ].map(shaped),
    ];
    const others = [
      ...['shipping', 'keywords', 'monkey', 'sort_key', 'postcode'].map((name) => [
        named(name)[0],
        name,
      ]),
      ...['2024-2025', '+44 7700 900123', '4155550123'].map(shaped),
    ];
    const fields = [...secrets, ...others];
    let stored;
    const code = await own.record(
      fields.map(([html]) => html).join(''),
      '',
      async (page) => {
        for (const [at, [, text]] of fields.entries())
          await page.locator('input').nth(at).fill(text);
        await page.goto(`${session.url}/test/scenarios/pages/thanks.html`);
        stored = await page.evaluate('JSON.stringify(sessionStorage)');
        await page.goto(`${session.url}/own#id_token=hush6`);
      },
      '/own?access_token=hush5',
    );
    for (const text of [stored, await codeOf(session.page, 'python', false)]) {
      assert.doesNotMatch(text, /hush|4111/);
      assert.match(text, /API_KEY/);
    }
    for (const [, text] of others) assert.ok(code.includes(`fill('${text}')`), text);
  });
});

describe('the panel', () => {
  const SHOW = `(await import('/dist/recorder.min.js')).showRecorder();`;
  const panel = () => session.page.locator('.cleat-recorder');
  const press = (name) => panel().getByRole('button', { name, exact: true }).click();

  async function open(markup, script = '') {
    Object.assign(own, { markup, script: script + SHOW });
    await own.open();
    await press('Start');
  }

  it('adds a check for the text that is pointed at, and marks a value as secret', async () => {
    const { page } = session;
    await open(
      '<input name="nick"><output></output><p id="total">Total: 12</p>',
      `total.onclick = () => total.remove();
      $('input').oninput = () => ($('output').value = 'Hello ' + $('input').value);`,
    );
    await page.fill('[name=nick]', 'Shadow');
    for (const css of ['#total', 'output']) {
      await press('Add check');
      await page.click(css);
    }
    await press('Stop');
    await press('Mark as secret');
    const code = await page.getByLabel('Recorded test').inputValue();
    assert.match(
      code,
      /sendKeys\(process.env.NICK\);\n +await wholePage.expectText\('#total', 'Total: 12'\);\n\}/,
    );
    assert.equal(await page.locator('#total').count(), 1);
    assert.match(await panel().innerText(), /Variables: NICK/);
  });

  it('takes a marked value out of the selectors that were recorded before', async () => {
    const { page } = session;
    await open(
      '<input name="nick"><p><button>Other</button><button>Other</button></p>',
      `$('input').oninput = () => ($('p :last-child').name = $('p :last-child').textContent = $('input').value);`,
    );
    await page.fill('[name=nick]', 'Shadow');
    await page.click('p :last-child');
    await press('Stop');
    await press('Mark as secret');
    const code = await page.getByLabel('Recorded test').inputValue();
    assert.match(code, /findElement\(\{ \w+: process.env.SELECTOR \}\)/);
    assert.doesNotMatch(code, /Shadow/);
  });

  it('moves, folds, and can be used over a modal dialog', async () => {
    const { page } = session;
    await open('<cleat-dialog label="Ask"><input name="a"></cleat-dialog>');
    const start = await panel().boundingBox();
    await page.getByLabel('Move the panel').hover();
    await page.mouse.down();
    await page.mouse.move(40, 40);
    await page.mouse.up();
    await page.keyboard.press('ArrowDown');
    await press('Fold');
    const { x, y, width } = await panel().boundingBox();
    assert.ok(x < 40 && y > 30 && y < 60 && width < start.width / 2);
    await press('Unfold');
    await page.evaluate(`document.querySelector('cleat-dialog').open = true`);
    await press('Stop');
    assert.equal(await page.locator('cleat-dialog').getAttribute('open'), '');
    await page.evaluate(`document.querySelector('cleat-dialog').remove()`);
    await press('Fold');
  });

  it('makes way for a tall wizard’s Finish, and is gone in a replay', async () => {
    const { page } = session;
    await open(`<button id="go">Go</button>${wizardWith('<p style="height: 2000px"></p>')}`);
    await page.click('#go');
    await page.click('.cleat-wizard-finish');
    await page.waitForURL('**/orders/*');
    await page.evaluate(
      `import('/dist/recorder.min.js').then((it) => (window.recording = it.record()).stop())`,
    );
    const code = await codeOf(page, 'playwright');
    await own.open();
    await runFragment(code.slice(0, code.indexOf('const wizard')), { page });
    assert.equal(await panel().count(), 0);
    await runFragment(code, { page });
  });
});

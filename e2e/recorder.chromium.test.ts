// What the recorder writes. The pages have a strict Content Security Policy, and `cleat.min.js`.
import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { readProjectFile } from './support/pages.js';
import { usePlaywright } from './support/playwright.js';
import { codeOf, runFragment, startRecording, stopRecording } from './support/recording.js';
import { TreeHarness, waitUntilReady } from '../src/automation/playwright/index.js';

const HEAD = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="default-src 'self'">
  <script type="module" src="/dist/cleat.min.js"></script><script type="module" src="/own.js"></script>`;
const ITEMS = JSON.stringify([
  ...[...'abc'].map((id) => ({ id, label: id })),
  { id: 'd', label: 'd', children: [{ id: 'e', label: 'e' }] },
]);
const treeWith = (attributes) =>
  `<cleat-tree id="files" label="Files" items='${ITEMS}' ${attributes}></cleat-tree>`;

let own = { markup: '', script: '' };
const session = usePlaywright({
  sharesPage: true,
  handle({ url }, response, next) {
    const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
    if (url === '/own.js') return send('text/javascript', own.script);
    if (url === '/slow') return setTimeout(send, 100, 'text/plain', 'late');
    return url.startsWith('/own') ? send('text/html', HEAD + own.markup) : next();
  },
});

afterEach(() => session.page.evaluate('window.recording?.stop()'));

const row = (id) => session.page.locator(`.cleat-tree-row[data-id="${id}"] .cleat-tree-label`);
const click = (selector) => session.page.click(selector).then(() => waitUntilReady(session.page));
const type = (text) => session.page.keyboard.type(text);

async function press(...keys) {
  for (const key of keys)
    await session.page.keyboard.press(key).then(() => waitUntilReady(session.page));
}

/** Opens a page of the scenarios by its name, or some markup, and starts to record. */
async function open(page, script = '') {
  own = { markup: page, script };
  await session.page.goto(
    session.url + (page.includes('<') ? '/own' : `/test/scenarios/pages/${page}.html`),
  );
  await waitUntilReady(session.page);
  await startRecording(session.page);
}

/** Replays the recording on a fresh page. Gives its lines, without `await` and the finding of page objects. */
async function replayed() {
  const { page } = session;
  await stopRecording(page);
  const code = await codeOf(page, 'playwright');
  const [, url] = (await codeOf(page, 'playwright', false)).match(/goto\('(.*?)'\)/);
  await page.goto(url);
  await runFragment(code, { page });
  const lines = code
    .replace(/await |;$/gm, '')
    .trim()
    .split('\n');
  return lines.filter((line) => !line.includes('Harness.find'));
}

const actions = async () => (await replayed()).filter((line) => !/^assert|wholePage/.test(line));

describe('the recorder', () => {
  it("writes a table's controls as its methods, and no tick for a click on a cell", async () => {
    await open('table');
    const inTable = (selector, options) =>
      session.page.locator(`#invoices ${selector}`).click(options);
    await inTable('[data-id="1"] [data-column=due]');
    await inTable('[data-id="2"] .cleat-tree-checkbox');
    await inTable('.cleat-table-select-all');
    await inTable('.cleat-table-select-all');
    await inTable('[data-column=status] [data-part=title]');
    await inTable('[data-column=amount] [data-part=title]', { modifiers: ['Shift'] });
    await inTable('.cleat-table-filter-button[data-column=amount]');
    await inTable('[data-condition=min]');
    await type('15');
    await press('Enter');
    await inTable('.cleat-table-filter-button[data-column=status]');
    await inTable('[data-condition=in][value=paid]');
    await press('Escape');
    await inTable('.cleat-table-chip[data-column=amount]');
    for (const action of ['earlier', 'pin', 'hide']) {
      await inTable('.cleat-table-menu-button[data-column=due]');
      await inTable(`[data-action=${action}]`);
    }
    await inTable('.cleat-table-columns');
    await inTable('input[data-column=due]');
    assert.deepEqual(await actions(), [
      "table.check('2')",
      'table.selectAll()',
      'table.select()',
      "table.sortBy('status')",
      "table.thenSortBy('amount')",
      "table.where('amount', { min: 15 })",
      "table.where('status', { in: ['paid'] })",
      "table.where('amount', null)",
      "table.moveColumn('due', 1)",
      "table.pinColumn('due')",
      "table.hideColumn('due')",
      "table.showColumn('due')",
    ]);
  });

  it("writes a table's pastes and dragged columns", async () => {
    await open('table');
    const at = (selector) => session.page.locator(`#invoices ${selector}`);
    await at('[data-id="1"] [data-column=amount]').click();
    await press('Control+c', 'ArrowDown', 'Shift+ArrowDown', 'Control+v');
    const title = (key) => at(`[data-column=${key}] [data-part=title]`);
    await title('due').dragTo(title('status'), { steps: 5 });
    assert.deepEqual(
      (await replayed()).filter((line) => /paste|Column|cell/.test(line)),
      [
        "table.paste('2', 'amount', '30\\n30')",
        "assert.equal(table.cell('2', 'amount'), '30')",
        "table.moveColumn('due', 1)",
      ],
    );
  });

  it('writes a selection as one call, asserts the status, and ignores scrolling', async () => {
    await open(`${treeWith('removable')}${'<br>'.repeat(99)}`);
    await row('a').click();
    for (const id of 'bc') await row(id).click({ modifiers: ['Control'] });
    await session.page.mouse.wheel(0, 40);
    await press('Delete');
    assert.deepEqual(await replayed(), [
      "tree.select('a', 'b', 'c')",
      "assert.equal(tree.status(), '3 records selected')",
      'tree.removeSelected()',
      "assert.equal(tree.status(), '3 records deleted')",
    ]);
  });

  it('writes keystrokes as one fill, asserts pages and errors, and stops when told', async () => {
    await open('wizard');
    await click('.cleat-wizard-next');
    const message = await session.page.textContent('.cleat-wizard-field-error');
    await type('Ada Lovelace');
    await press('Enter');
    await click('.cleat-wizard-back');
    await click('.cleat-wizard-step[data-page=address]');
    await stopRecording(session.page);
    await click('.cleat-wizard-back');
    const lines = await replayed();
    assert.deepEqual(lines.slice(0, 6), [
      'wizard.next()',
      "assert.equal(wizard.page(), 'account')",
      `assert.deepEqual(wizard.errors(), ['${message.trim()}'])`,
      "wizard.fill({ name: 'Ada Lovelace' })",
      'wizard.next()',
      "assert.equal(wizard.page(), 'address')",
    ]);
    assert.deepEqual(
      lines.filter((it) => /back|goTo/.test(it)),
      ['wizard.back()', "wizard.goTo('address')"],
    );
  });

  // Each of these is done through the page objects, so the recorder must write the same calls again.
  const ROUND_TRIPS = [
    [
      treeWith(
        `filterable renamable reorderable removable columns='[{"key":"label","label":"Name","sortable":true}]'`,
      ),
      'Tree #files',
      [
        "expand('d')",
        "selectRange('a', 'c')",
        "activate('b')",
        "rename('b', 'B')",
        "drag('e', 'a', 'before')",
        'undo()',
        'redo()',
        "select('a')",
        "runAction('cut')",
        "select('d')",
        "runAction('paste')",
        "collapse('d')",
        "sortBy('label')",
        "filter('c')",
      ],
    ],
    [treeWith('selection="checkbox"'), 'Tree #files', ["check('d')", "check('a')", "uncheck('d')"]],
    [
      'tree-editing',
      'Tree #table',
      [
        "editCell('a', 'price', '-1')",
        "editCell('b', 'sold', true)",
        "editCell('b', 'size', 'L')",
        "select('a')",
        "runAction('print')",
      ],
    ],
    [
      'tree-editing',
      'Tree #paged',
      ["select('a900')", "create(null, 'Top')", "rename('a901', 'Taken')"],
    ],
    ['form', 'Form cleat-form', ['submit()', "fill({ name: 'Ann' })", "submit('Save and send')"]],
    ['tree-select', 'TreeSelect #many', ["choose('tea', '7')"]],
    ['tree-select', 'TreeSelect #one', ['clear()', "search('coc')"]],
    [
      'formset',
      'Formset cleat-formset',
      [
        "add({ product: 'sail', qty: '2' })",
        "fill(0, { qty: '5' })",
        'moveUp(2)',
        'moveDown(0)',
        'remove(1)',
        'undo()',
      ],
    ],
    [
      'fields',
      'Wizard cleat-wizard',
      [
        "fill({ note: 'a\\nb', day: '2030-01-31', on: true, tags: ['y'], plan: 'pro', one: '2', many: ['2', '3'] })",
      ],
    ],
  ];
  for (const [page, element, calls] of ROUND_TRIPS) {
    it(`writes ${calls.map((it) => it.split('(')[0]).join(', ')} on ${element}`, async () => {
      const [kind, selector] = element.split(' ');
      await open(page);
      const code = [
        `const it = await ${kind}Harness.find(page, '${selector}')`,
        ...calls.map((call) => `await it.${call}`),
      ];
      await runFragment(code.join(';'), { page: session.page });
      assert.deepEqual(
        (await actions()).map((line) => line.replace(/^\w+\./, '')),
        calls,
      );
    });
  }

  it('writes Enter and Escape in a dialog as its buttons', async () => {
    await open('dialog');
    await click('#open');
    await press('Escape');
    await click('#open');
    await type('Plans');
    await press('Enter');
    assert.deepEqual(
      (await actions()).filter((it) => it.startsWith('dialog')),
      ['dialog.cancel()', "dialog.fill({ name: 'Plans' })", 'dialog.accept()'],
    );
  });

  it('goes through a confirmation, and the way to an item that loads late', async () => {
    await open(
      `${treeWith('removable')}<cleat-tree-select id="place" label="Place"></cleat-tree-select>`,
      `import { confirmDialog } from '/dist/cleat.min.js';
       files.addEventListener('cleat-before-remove', (it) => it.waitUntil(confirmDialog({ message: 'Sure?' })));
       place.source = { children: async ({ parent }) => [parent ? { id: 'y', label: 'y' } : { id: 'x', label: 'x', lazy: true }] };`,
    );
    await row('a').click();
    await press('Delete');
    await click('.cleat-dialog-accept');
    await click('.cleat-tree-select-input');
    await click('[data-id=x] .cleat-tree-toggle');
    await click('[data-id=y]');
    assert.deepEqual((await replayed()).slice(2), [
      'tree.removeSelected()',
      'assert.equal(dialog.isOpen(), true)',
      'dialog.accept()',
      "assert.equal(tree.status(), '1 record deleted')",
      "treeSelect.choose(['x', 'y'])",
      "assert.equal(treeSelect.value(), 'y')",
    ]);
  });

  it('reads the id of a created row when the test runs', async () => {
    await open(treeWith('creatable renamable'));
    await click('.cleat-tree-create');
    await type('New');
    await press('Enter', 'F2');
    await type('Newer');
    await press('Enter');
    assert.equal((await actions()).at(-1), "tree.rename(newId, 'Newer')");
    assert.equal(await session.page.getByText('Newer').count(), 1);
  });

  it('takes the steadiest selector outside the elements, and leaves out the clicks of scripts', async () => {
    await open(
      `<button data-testid="one" id="first">A</button><button id="second">B</button><button>Save</button><input name="q">`,
      `for (const it of document.querySelectorAll('body :not([id])')) it.id = 'ext-gen' + Math.random();
       first.onclick = () => second.click();`,
    );
    for (const selector of ['#first', '#second', 'text=Save', 'input']) await click(selector);
    await type('rope');
    assert.deepEqual(await actions(), [
      `page.locator('[data-testid="one"]').click()`,
      `page.locator('#second').click()`,
      `page.locator('//button[normalize-space()="Save"]').click()`,
      `page.locator('input[name="q"]').fill('rope')`,
    ]);
  });

  it('waits for the request that a click has started', async () => {
    await open(
      `<button id="load">Load</button>${treeWith('')}`,
      `load.onclick = async () => { await (await fetch('/slow')).text(); files.selectedIds = ['a']; };`,
    );
    await click('#load');
    assert.equal((await replayed()).at(-1), "assert.equal(tree.status(), 'One record selected')");
  });

  it('keeps passwords and card numbers out of the code and the storage', async () => {
    await open(
      '<input name="word" type="password"><cleat-dialog label="Pay" open><input name="note"></cleat-dialog>',
    );
    await type('4111 1111 1111 1111');
    await press('Enter');
    await session.page.evaluate(`document.querySelector('[name=word]').type = 'text'`);
    await click('[name=word]');
    await type('hunter2');
    await session.page.reload();
    const texts = [await session.page.evaluate('JSON.stringify(sessionStorage)')];
    await startRecording(session.page);
    for (const language of ['selenium', 'playwright', 'python', 'java'])
      texts.push(await codeOf(session.page, language, false));
    for (const text of texts) {
      assert.doesNotMatch(text, /hunt|4111 /);
      assert.match(text, /env\W+(\w+\W+)?NOTE|environ\["NOTE/);
      assert.match(text, /env\W+WORD|environ\["WORD/);
    }
  });

  it('goes on across page loads', async () => {
    await open(`<a href="/own-2">More</a>${treeWith('')}`, `import '/dist/recorder.min.js';`);
    const select = async (id) => (await TreeHarness.find(session.page)).select(id);
    await click('a');
    await select('a');
    await session.page.reload();
    await select('b');
    await session.page.goBack();
    await select('c');
    await startRecording(session.page);
    assert.deepEqual(await actions(), [
      `page.locator('a[href="/own-2"]').click()`,
      "tree.select('a')",
      'page.reload()',
      "tree.select('b')",
      'page.goBack()',
      "tree.select('c')",
    ]);
  });

  it('names the languages when it is given another, and brings no element with it', async () => {
    await open('wizard');
    await assert.rejects(codeOf(session.page, 'ruby'), /RangeError.*"python".*not "ruby"/);
    assert.doesNotMatch(readProjectFile('dist/recorder.min.js'), /customElements\.define/);
  });
});

describe('a replay', () => {
  const wizardWith = (fields) => `<form><cleat-wizard><cleat-wizard-page name="one">${fields}
    </cleat-wizard-page><cleat-wizard-page name="end"></cleat-wizard-page></cleat-wizard></form>`;
  const formsetWith = (attributes) => {
    const rowOf = (index) => `<p data-cleat-row><input name="l[${index}][p]" ${attributes(index)}>
      <button type="button" data-cleat-action="up">Up</button></p>`;
    return `<form><cleat-formset>${[0, 1, 2].map(rowOf).join('')}
      <template>${rowOf('__index__')}</template></cleat-formset></form>`;
  };
  const sent = () => session.page.evaluate('[...new FormData(document.forms[0]).values()]');
  const focus = (name) => session.page.focus(`[name="${name}"]`);
  const variablesIn = async () => [
    ...new Set((await codeOf(session.page, 'playwright')).match(/(?<=process\.env\.)\w+/g)),
  ];
  const FIELDS = 'const fields = document.forms[0].elements;';

  /** Checks what the form would send, after the person's input and again after its replay. */
  async function assertBothSend(values) {
    await waitUntilReady(session.page);
    assert.deepEqual(await sent(), values);
    const lines = await actions();
    assert.deepEqual(await sent(), values, lines.join('\n'));
    return lines;
  }

  it('moves a row twice for a double click', async () => {
    await open(formsetWith((index) => `value="${['P0', 'P1', 'P2'][index] ?? ''}"`));
    await session.page.locator('[data-cleat-action=up]').last().dblclick();
    await assertBothSend(['P2', 'P0', 'P1']);
  });

  it('changes a field and changes it back', async () => {
    await open(
      wizardWith(`<input type="checkbox" name="box"><select name="list"><option>a<option>b</select>
        <input name="text"><input type="hidden" name="log">
        <cleat-tree-select name="tree" label="Tree" multiple items='${ITEMS}'></cleat-tree-select>`),
      `${FIELDS} document.onchange = ({ target }) => target.name && (fields.log.value += target.name + ' ');`,
    );
    await focus('box');
    await press('Space', 'Space', 'Tab', 'ArrowDown', 'ArrowUp', 'Tab');
    await press('x', 'Shift+Tab', 'Tab', 'Backspace');
    await click('.cleat-tree-select-input');
    await click('[data-id=a]');
    await click('[data-id=a]');
    await assertBothSend(['a', '', 'box box list list text text tree tree ']);
  });

  for (const [where, wrap] of [
    ['a wizard', wizardWith],
    ['a plain form', (fields) => `<form>${fields}</form>`],
  ]) {
    it(`holds Shift on a box, and tells equal boxes apart, in ${where}`, async () => {
      const twin = '<input type="checkbox" name="twin">';
      await open(
        wrap(`<input type="checkbox" name="a" value="a"><input type="checkbox" name="b" value="b">
          ${twin}<input type="hidden" name="between" value="-">${twin}`),
        `${FIELDS} fields.b.onclick = ({ shiftKey }) => void (fields.a.checked = shiftKey);`,
      );
      await session.page.click('[name=b]', { modifiers: ['Shift'] });
      await session.page.locator('[name=twin]').last().click();
      await assertBothSend(['a', 'b', '-', 'on']);
    });

    it(`repeats the text and the keys that the page takes, in ${where}`, async () => {
      await open(
        wrap(
          '<input name="tag"><input name="find"><input name="tel"><input type="hidden" name="log">',
        ),
        `${FIELDS} const { tag, find, tel, log } = fields;
         const take = () => { log.value += tag.value + ' '; tag.value = ''; };
         tag.onkeydown = (event) => { if (event.key === ',') { event.preventDefault(); take(); } };
         tag.oninput = () => tag.value.endsWith(';') && take();
         find.onkeydown = ({ key }) => {
           if (key === 'ArrowDown') find.dataset.at = Number(find.dataset.at ?? 0) + 1;
           if (key === 'Tab') log.value += find.dataset.at;
         };
         tel.oninput = () => tel.value.startsWith('+44 ') || (tel.value = '+44 ' + tel.value);`,
      );
      await focus('tag');
      await type('red,green;bl');
      await press('Tab', 'a', 'ArrowDown', 'ArrowDown', 'Tab');
      await type('207');
      const lines = await assertBothSend(['bl', 'a', '+44 207', 'red green; 2']);
      assert.equal(lines.at(-1), `page.locator('input[name="tel"]').fill('+44 207')`);
    });
  }

  it('ticks and unticks the matches in a folder during a search', async () => {
    const children = ['a.log', 'b.txt', 'c.txt'].map((id) => ({ id, label: id }));
    const items = JSON.stringify([{ id: 'src', label: 'src', expanded: true, children }]);
    await open(
      `<form><cleat-tree name="t" label="T" selection="checkbox" filterable items='${items}'></cleat-tree></form>`,
    );
    const tree = await TreeHarness.find(session.page);
    await tree.check('b.txt');
    await tree.filter('log');
    await click('[data-id=src] .cleat-tree-checkbox');
    await click('[data-id=src] .cleat-tree-checkbox');
    assert.deepEqual((await assertBothSend(['b.txt'])).slice(2), [
      "tree.check('src')",
      "tree.uncheck('src')",
    ]);
    const again = await TreeHarness.find(session.page);
    for (const [method, ids] of [
      ['uncheck', ['b.txt']],
      ['check', ['a.log', 'b.txt']],
      ['check', ['a.log', 'b.txt']],
    ]) {
      await again[method]('src');
      assert.deepEqual(await again.selectedIds(), ids);
    }
  });

  describe('of input during slow work', () => {
    // The work lasts until `release()`, but only while recording.
    const SLOW = `const slow = () => new Promise((done) => (window.recording ? (window.release = done) : done()));`;
    const started = () => session.page.waitForFunction('!!window.release');
    const release = () => session.page.evaluate('release()');

    it('does not assert the status of an earlier save', async () => {
      await open(
        treeWith('removable'),
        `${SLOW} files.addEventListener('cleat-before-items-change', (it) => it.waitUntil(slow()));`,
      );
      await row('a').click();
      await session.page.keyboard.press('Delete');
      await started();
      await row('c').click();
      await release();
      assert.deepEqual((await replayed()).slice(2), ['tree.removeSelected()', "tree.select('c')"]);
    });

    it('leaves out a Next that an edit has cancelled', async () => {
      await open(
        wizardWith('<input name="a">'),
        `${SLOW} addEventListener('cleat-check', (it) => it.waitUntil(slow()), { once: true });`,
      );
      await focus('a');
      await type('x\n');
      await started();
      await type('y');
      await release();
      await waitUntilReady(session.page);
      await press('Enter');
      assert.deepEqual(await assertBothSend(['xy']), ["wizard.fill({ a: 'xy' })", 'wizard.next()']);
    });

    it('leaves out of a range the rows that had not loaded', async () => {
      await open(
        treeWith(''),
        `${SLOW} files.loadChildren = () => slow().then(() => [{ id: 'late', label: 'late' }]);
         files.items = [...'xyz'].map((id) => ({ id, label: id, lazy: id === 'y' }));`,
      );
      await session.page.click('[data-id=y] .cleat-tree-toggle');
      await started();
      await row('x').click();
      await row('z').click({ modifiers: ['Shift'] });
      await release();
      assert.deepEqual(await actions(), ["tree.expand('y')", "tree.select('x', 'y', 'z')"]);
    });
  });

  describe('with secrets', () => {
    it('has none in a selector or an address on a later page', async () => {
      await open(
        `<form action="/own-2"><input type="password" name="pw"></form>
         <a href="/own-3?pw=hunter+2%21&page=2">2</a>`,
        `import '/dist/recorder.min.js';`,
      );
      await focus('pw');
      await type('hunter 2!\n');
      await session.page.waitForURL(/own-2/);
      await session.page.click('a');
      await session.page.waitForURL(/own-3/);
      await session.page.goto(`${session.url}/own-4?pw=hunter+2%21`);
      await startRecording(session.page);
      assert.doesNotMatch(await codeOf(session.page, 'playwright'), /hunter/);
      assert.deepEqual(await variablesIn(), ['PW', 'PAGE_URL']);
    });

    it('reads a variable for each field, and names one that is not set', async () => {
      const names = ['старый', 'новый', 'user[pin]', 'user_pin'];
      await open(
        `${names.map((name) => `<input type="password" name="${name}">`).join('')}
         ${formsetWith(() => 'type="password"')}${treeWith('renamable data-cleat-secret')}`,
      );
      for (const name of [...names, names[0]]) await focus(name).then(() => type('ab'));
      for (const id of 'ab') {
        await click('.cleat-formset-add');
        await type(id);
        await session.page.locator('.cleat-formset-remove').first().click();
      }
      for (const id of 'ab')
        await row(id)
          .click()
          .then(() => press('F2', 'x', 'Enter'));
      assert.equal(
        (await variablesIn()).join(' '),
        'PASSWORD PASSWORD_2 USER_PIN USER_PIN_2 L_P L_P_2 PASSWORD_3 PASSWORD_4',
      );
      assert.match(await codeOf(session.page, 'java'), /requireNonNull.*"Set L_P in/);
      for (const language of ['selenium', 'playwright']) {
        const code = await codeOf(session.page, language);
        await assert.rejects(runFragment(code, { page: session.page }), /Set PASSWORD in/);
      }
    });

    it('has no part of a card number that was typed in two goes', async () => {
      await open(`${wizardWith('<textarea name="note"></textarea>')}<input name="memo">`);
      for (const part of ['4111 1111 1111', ' 1111']) {
        for (const name of ['note', 'memo']) await focus(name).then(() => type(part));
      }
      assert.doesNotMatch(await codeOf(session.page, 'playwright'), /111/);
      assert.deepEqual(await variablesIn(), ['NOTE', 'MEMO']);
    });
  });
});

describe('the panel', () => {
  it('wraps the test in shake(), which then finds the page’s fault', async (t) => {
    const { page } = session;
    t.mock.method(console, 'log', () => {});
    await open(
      '<button id="save">Save</button><p></p>',
      `import { showRecorder } from '/dist/recorder.min.js';
      window.showRecorder = showRecorder;
      save.onclick = () => fetch('/slow').then(() => (save.nextSibling.textContent = 'Saved'));`,
    );
    await page.evaluate('void showRecorder()');
    await click('#save');
    await click('text=Stop');
    await page.getByLabel('Wrap in shake()').check();
    const file = await page.getByLabel('Recorded test').inputValue();
    assert.match(
      file,
      /import \{ shake, .*await shake\(driver, async \(\) => \{\n.*\n +await driver.get/s,
    );
    const code = await page.evaluate(
      `recording.toCode('playwright', { fragment: true, shake: true })`,
    );
    await assert.rejects(
      runFragment(code, { page }),
      /failed: GET \/slow.*\n.*as if it had succeeded/,
    );
  });

  it('starts, stops, changes the language and copies, and is not recorded itself', async () => {
    const { page } = session;
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    own = {
      markup: treeWith(''),
      script: `import { showRecorder } from '/dist/recorder.min.js'; showRecorder();`,
    };
    await page.goto(`${session.url}/own`);
    await click('text=Start');
    await row('b').click();
    await page.getByLabel('Language').selectOption('python');
    await click('text=Stop');
    await click('text=Copy');
    await page.getByText('Copied').waitFor();
    const code = await page.evaluate('navigator.clipboard.readText()');
    assert.match(
      code,
      /get\(.*\n\n.*find\(driver, "#files"\)\n.*select\("b"\)\n.*One record selected"\n\n/,
    );
    assert.equal(
      await page.locator('.cleat-recorder').evaluate((it) => getComputedStyle(it).display),
      'flex',
    );
  });
});

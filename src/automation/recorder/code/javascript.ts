import type { Script } from '../steps.js';
import {
  Imports,
  indent,
  RESET_HINT,
  type Dialect,
  type DialectFor,
  type Locator,
  type PlainInput,
} from './dialect.js';
import { quoteJavaScript as text } from './quote.js';
import { ASSIGN_SCRIPT, FOCUS_SCRIPT, keyConstant } from './webdriver.js';

type Runner = Pick<Dialect, 'element' | 'focused' | 'input' | 'open' | 'browse' | 'wrap'>;

/** WebDriver's codes from U+E003 on, for a fragment, which has no `Key` in scope. */
const KEY_CODES =
  'BACK_SPACE TAB - - ENTER SHIFT CONTROL ALT - ESCAPE SPACE PAGE_UP PAGE_DOWN END HOME ARROW_LEFT ARROW_UP ARROW_RIGHT ARROW_DOWN INSERT DELETE'.split(
    ' ',
  );

function keyCode(name: string): string {
  if (name === 'META') return '\ue03d';
  const isFunctionKey = /^F\d/.test(name);
  return String.fromCharCode(
    isFunctionKey ? 0xe030 + Number(name.slice(1)) : 0xe003 + KEY_CODES.indexOf(name),
  );
}

function propertyName(name: string): string {
  // Unless it is computed, this key sets the object's prototype.
  if (name === '__proto__') return `[${text(name)}]`;
  return /^[a-z_]\w*$/i.test(name) ? name : text(name);
}

const chained = (code: string): string => (code.startsWith('await ') ? `(${code})` : code);

function javaScript(
  { hasRequests, ignore }: Script,
  root: string,
  imports: Imports,
): Omit<Dialect, keyof Runner> {
  const requests = ignore.length > 0 ? `{ ignore: [${ignore.map(text).join(', ')}] }` : 'true';
  const options = hasRequests ? [`{ requests: ${requests} }`] : [];
  return {
    ordersFields: true,
    root,
    text,
    constant: String,
    list: (items) => `[${items.join(', ')}]`,
    fields: (entries) =>
      `{ ${entries.map(([name, value]) => `${propertyName(name)}: ${value}`).join(', ')} }`,
    environment: (name) => `process.env.${name}`,
    name: (name) => name,
    find: (variable, harness, args) =>
      `const ${variable} = await ${imports.use(harness)}.find(${[...args, ...options].join(', ')});`,
    call: (variable, method, args) => `await ${variable}.${method}(${args.join(', ')})`,
    statement: (expression) => `${expression};`,
    check: (actual, expected) =>
      `assert.${expected.startsWith('[') ? 'deepEqual' : 'equal'}(${actual}, ${expected});`,
    host: (variable) => `${variable}.host`,
    keepId: (variable, row) => `const ${variable} = await ${row}.getAttribute('data-id');`,
    shake: (statements) => [
      `await ${imports.use('shake')}(${root}, async () => {`,
      ...indent([`// ${RESET_HINT}`, ...statements], '  '),
      ignore.length > 0 ? `}, ${requests});` : '});',
    ],
    wait: (variable) =>
      `${variable ? `const ${variable} = ` : ''}await ${imports.use('waitUntilReady')}(${[root, ...options].join(', ')});`,
  };
}

/** `fill` would take a variable that is not set for an empty text. */
function requireVariables(statements: string[]): string[] {
  const code = statements.join('\n').replace(/'(\\.|[^'\\])*'/g, '');
  const variables = new Set(code.match(/process\.env\.\w+/g));
  return [...variables].map(
    (it) => `assert.ok(${it}, 'Set ${it.split('.')[2]} in the environment.');`,
  );
}

function testFile(imports: Imports, entry: string, runner: string[], body: string[]): string[] {
  return [
    "import assert from 'node:assert/strict';",
    "import { test } from 'node:test';",
    ...(imports.size > 0
      ? [`import { ${[...imports].sort().join(', ')} } from 'cleat-ui/${entry}';`]
      : []),
    ...runner,
    '',
    "test('recorded journey', async (t) => {",
    ...indent(body, '  '),
    '});',
  ];
}

export const selenium: DialectFor = (script, isFragment) => {
  const imports = new Imports();
  const library = new Imports(['Builder']);
  const by = ({ code, isXPath }: Locator): string => `{ ${isXPath ? 'xpath' : 'css'}: ${code} }`;

  function key(name: string): string {
    const constant = keyConstant(name);
    if (!constant) return text(name);
    return isFragment
      ? `${text(keyCode(constant))} /* ${constant} */`
      : `${library.use('Key')}.${constant}`;
  }

  function input({ step, element, value, options }: PlainInput): string[] {
    const it = chained(element);
    const awaited = element.startsWith('await ') ? element : `await ${element}`;
    switch (step.kind) {
      case 'click': {
        if (step.how === 'single' && step.modifiers.length === 0) return [`await ${it}.click();`];
        const method = { single: 'click', double: 'doubleClick', right: 'contextClick' }[step.how];
        const hold = (way: string): string =>
          step.modifiers.map((name) => `.key${way}(${key(name)})`).join('');
        return [
          `await driver.actions()${hold('Down')}.${method}(${awaited})${hold('Up')}.perform();`,
        ];
      }
      case 'hover':
        return [`await driver.actions().move({ origin: ${awaited} }).perform();`];
      case 'focus':
        return [`await driver.executeScript(${text(FOCUS_SCRIPT)}, ${element});`];
      case 'press':
        return [`await ${it}.sendKeys(${[...step.modifiers, step.key].map(key).join(', ')});`];
      case 'type':
        return [`await ${it}.clear();`, `await ${it}.sendKeys(${value});`];
      case 'assign':
        return [
          `await driver.executeScript(${JSON.stringify(ASSIGN_SCRIPT)}, ${element}, ${value});`,
        ];
      case 'upload':
        return [value === '[]' ? `await ${it}.clear();` : `await ${it}.sendKeys(${value});`];
      case 'choose':
        return options.map((option) => `await ${it}.findElement(${by(option)}).click();`);
    }
  }

  return {
    ...javaScript(script, 'driver', imports),
    input,
    focused: 'driver.switchTo().activeElement()',
    element: (from, selector, isInShadow) =>
      isInShadow
        ? `await (await ${chained(from)}.getShadowRoot()).findElement(${by(selector)})`
        : `${chained(from)}.findElement(${by(selector)})`,
    open: (url) => `await driver.get(${url});`,
    browse: (how) => `await driver.navigate().${how === 'reload' ? 'refresh' : how}();`,
    wrap(statements) {
      if (isFragment) return [...requireVariables(statements), ...statements];
      const runner = [
        `import { ${[...library].join(', ')} } from 'selenium-webdriver';`,
        "import chrome from 'selenium-webdriver/chrome.js';",
      ];
      return testFile(imports, 'selenium', runner, [
        ...requireVariables(statements),
        `const options = new chrome.Options().addArguments('--headless', '--window-size=${script.window.join()}');`,
        'if (process.env.CHROME_PATH) options.setChromeBinaryPath(process.env.CHROME_PATH);',
        "if (process.getuid?.() === 0) options.addArguments('--no-sandbox'); // Chrome needs this as root.",
        "const driver = await new Builder().forBrowser('chrome').setChromeOptions(options).build();",
        't.after(() => driver.quit());',
        'await driver.manage().setTimeouts({ implicit: 10_000 });',
        ...statements,
      ]);
    },
  };
};

function playwrightInput({ step, element, value }: PlainInput): string {
  switch (step.kind) {
    case 'click': {
      const options = [
        ...(step.how === 'right' ? ["button: 'right'"] : []),
        ...(step.modifiers.length > 0
          ? [`modifiers: [${step.modifiers.map(text).join(', ')}]`]
          : []),
      ];
      const method = step.how === 'double' ? 'dblclick' : 'click';
      return `${chained(element)}.${method}(${options.length > 0 ? `{ ${options.join(', ')} }` : ''})`;
    }
    case 'press':
      return `${chained(element)}.press(${text([...step.modifiers, step.key === ' ' ? 'Space' : step.key].join('+'))})`;
    case 'hover':
      return `${chained(element)}.hover({ force: true })`;
    case 'focus':
      return `${chained(element)}.focus()`;
    case 'upload':
      return `${chained(element)}.setInputFiles(${value})`;
    case 'choose':
      return `${chained(element)}.selectOption([${step.values.map(text).join(', ')}])`;
    default:
      return `${chained(element)}.fill(${value})`;
  }
}

export const playwright: DialectFor = (script, isFragment) => {
  const imports = new Imports();
  const [width, height] = script.window;
  return {
    ...javaScript(script, 'page', imports),
    input: (input) => [`await ${playwrightInput(input)};`],
    focused: 'page.keyboard',
    element: (from, { code }) => `${chained(from)}.locator(${code})`,
    open: (url) => `await page.goto(${url});`,
    browse: (how) =>
      `await page.${{ back: 'goBack', forward: 'goForward', reload: 'reload' }[how]}();`,
    wrap(statements) {
      if (isFragment) return [...requireVariables(statements), ...statements];
      return testFile(
        imports,
        'playwright',
        ["import { chromium } from 'playwright-core';"],
        [
          ...requireVariables(statements),
          'const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });',
          't.after(() => browser.close());',
          `const page = await browser.newPage({ viewport: { width: ${width}, height: ${height} } });`,
          ...statements,
        ],
      );
    },
  };
};

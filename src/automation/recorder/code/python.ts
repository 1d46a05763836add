import {
  Imports,
  indent,
  RESET_HINT,
  snakeCase,
  type DialectFor,
  type Locator,
  type PlainInput,
} from './dialect.js';
import { quotePython as text } from './quote.js';
import { ASSIGN_SCRIPT, FOCUS_SCRIPT, keyConstant } from './webdriver.js';

const CONSTANTS: Record<string, string> = { true: 'True', false: 'False', null: 'None' };

const importFrom = (module: string, names: Iterable<string>): string[] =>
  [...names].length > 0 ? [`from ${module} import ${[...names].sort().join(', ')}`] : [];

export const python: DialectFor = ({ hasRequests, ignore, window: size }, isFragment) => {
  const [cleat, library, standard] = [new Imports(), new Imports(), new Imports()];
  const requests = ignore.length > 0 ? `{"ignore": [${ignore.map(text).join(', ')}]}` : 'True';
  const options = hasRequests ? [`requests=${requests}`] : [];
  const findIn = (from: string, { code, isXPath }: Locator): string =>
    `${from}.find_element(${isXPath ? '"xpath"' : '"css selector"'}, ${code})`;

  function key(name: string): string {
    const constant = keyConstant(name);
    return constant ? `${library.use('Keys')}.${constant}` : text(name);
  }

  function input({ step, element, value, options }: PlainInput): string[] {
    switch (step.kind) {
      case 'click': {
        if (step.how === 'single' && step.modifiers.length === 0) return [`${element}.click()`];
        const method = { single: 'click', double: 'double_click', right: 'context_click' }[
          step.how
        ];
        const hold = (way: string): string =>
          step.modifiers.map((name) => `.key_${way}(${key(name)})`).join('');
        return [
          `${library.use('ActionChains')}(driver)${hold('down')}.${method}(${element})${hold('up')}.perform()`,
        ];
      }
      case 'hover':
        return [`${library.use('ActionChains')}(driver).move_to_element(${element}).perform()`];
      case 'focus':
        return [`driver.execute_script(${text(FOCUS_SCRIPT)}, ${element})`];
      case 'press':
        return [`${element}.send_keys(${[...step.modifiers, step.key].map(key).join(', ')})`];
      case 'type':
        return [`${element}.clear()`, `${element}.send_keys(${value})`];
      case 'assign':
        return [`driver.execute_script(${text(ASSIGN_SCRIPT)}, ${element}, ${value})`];
      case 'upload':
        return [value === '[]' ? `${element}.clear()` : `${element}.send_keys(${value})`];
      case 'choose':
        return options.map((option) => `${findIn(element, option)}.click()`);
    }
  }

  function wrapFragment(statements: string[]): string[] {
    return [
      ...[...standard].map((name) => `import ${name}`),
      ...importFrom(
        'cleat_ui',
        [...cleat].filter((name) => !name.endsWith('Harness')),
      ),
      ...importFrom('selenium.webdriver', library),
      ...statements,
    ];
  }

  const wrapFile = (statements: string[]): string[] => [
    'import os',
    '',
    ...importFrom('cleat_ui', cleat),
    ...importFrom('selenium.webdriver', ['Chrome', 'ChromeOptions', ...library]),
    '',
    '',
    'def test_recorded_journey() -> None:',
    '    options = ChromeOptions()',
    '    options.add_argument("--headless")',
    `    options.add_argument("--window-size=${size.join()}")`,
    '    options.binary_location = os.environ.get("CHROME_PATH", "")',
    '    if hasattr(os, "getuid") and os.getuid() == 0:',
    '        options.add_argument("--no-sandbox")  # Chrome needs this as root.',
    '    with Chrome(options) as driver:',
    ...indent(['driver.implicitly_wait(10)', ...statements], ' '.repeat(8)),
    '',
    '',
    'if __name__ == "__main__":',
    '    test_recorded_journey()',
  ];

  return {
    ordersFields: true,
    root: 'driver',
    focused: 'driver.switch_to.active_element',
    text,
    input,
    constant: (value) => CONSTANTS[String(value)] ?? String(value),
    list: (items) => `[${items.join(', ')}]`,
    fields: (entries) =>
      `{${entries.map(([name, value]) => `${text(name)}: ${value}`).join(', ')}}`,
    environment: (name) => `${standard.use('os')}.environ["${name}"]`,
    name: snakeCase,
    find: (variable, harness, args) =>
      `${variable} = ${cleat.use(harness)}.find(${[...args, ...options].join(', ')})`,
    call: (variable, method, args) => `${variable}.${snakeCase(method)}(${args.join(', ')})`,
    statement: (expression) => expression,
    check: (actual, expected) =>
      `assert ${actual} ${Object.values(CONSTANTS).includes(expected) ? 'is' : '=='} ${expected}`,
    host: (variable) => `${variable}.host`,
    keepId: (variable, row) => `${variable} = ${row}.get_attribute("data-id")`,
    element: (from, selector, isInShadow) =>
      findIn(isInShadow ? `${from}.shadow_root` : from, selector),
    open: (url) => `driver.get(${url})`,
    browse: (how) => `driver.${how === 'reload' ? 'refresh' : how}()`,
    wait: (variable) =>
      `${variable ? `${variable} = ` : ''}${cleat.use('wait_until_ready')}(${['driver', ...options].join(', ')})`,
    shake: (statements) => [
      '',
      'def journey() -> None:',
      ...indent([`# ${RESET_HINT}`, ...statements], '    '),
      '',
      `${cleat.use('shake')}(driver, journey${ignore.length > 0 ? `, ignore=[${ignore.map(text).join(', ')}]` : ''})`,
    ],
    wrap: isFragment ? wrapFragment : wrapFile,
  };
};

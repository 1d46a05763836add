import {
  Imports,
  indent,
  RESET_HINT,
  type DialectFor,
  type Locator,
  type PlainInput,
} from './dialect.js';
import { quoteJava as text } from './quote.js';
import { ASSIGN_SCRIPT, FOCUS_SCRIPT, keyConstant } from './webdriver.js';

const SELENIUM = 'org.openqa.selenium';
const FILE_IMPORTS = [
  'java.time.Duration',
  'org.junit.jupiter.api.Test',
  ...['WebDriver', 'chrome.ChromeDriver', 'chrome.ChromeOptions'].map((it) => `${SELENIUM}.${it}`),
];

export const java: DialectFor = ({ hasRequests, ignore, window: size }, isFragment) => {
  const imports = new Imports(FILE_IMPORTS);
  /** A fragment can import nothing, so it names its classes in full. */
  const type = (name: string): string => (isFragment ? name : imports.use(name).split('.').at(-1)!);
  const options = (): string[] =>
    hasRequests
      ? [`new ${type('cleat.ui.HarnessOptions')}().withRequests(${ignore.map(text).join(', ')})`]
      : [];
  const findIn = (from: string, { code, isXPath }: Locator): string =>
    `${from}.findElement(${type(`${SELENIUM}.By`)}.${isXPath ? 'xpath' : 'cssSelector'}(${code}))`;

  function key(name: string): string {
    const constant = keyConstant(name);
    return constant ? `${type(`${SELENIUM}.Keys`)}.${constant}` : text(name);
  }

  function input({ step, element, value, options }: PlainInput): string[] {
    switch (step.kind) {
      case 'click': {
        if (step.how === 'single' && step.modifiers.length === 0) return [`${element}.click();`];
        const method = { single: 'click', double: 'doubleClick', right: 'contextClick' }[step.how];
        const hold = (way: string): string =>
          step.modifiers.map((name) => `.key${way}(${key(name)})`).join('');
        const actions = `new ${type(`${SELENIUM}.interactions.Actions`)}(driver)`;
        return [`${actions}${hold('Down')}.${method}(${element})${hold('Up')}.perform();`];
      }
      case 'hover':
        return [
          `new ${type(`${SELENIUM}.interactions.Actions`)}(driver).moveToElement(${element}).perform();`,
        ];
      case 'focus':
        return [
          `((${type(`${SELENIUM}.JavascriptExecutor`)}) driver).executeScript(${text(FOCUS_SCRIPT)}, ${element});`,
        ];
      case 'press':
        return [`${element}.sendKeys(${[...step.modifiers, step.key].map(key).join(', ')});`];
      case 'type':
        return [`${element}.clear();`, `${element}.sendKeys(${value});`];
      case 'assign':
        return [
          `((${type(`${SELENIUM}.JavascriptExecutor`)}) driver).executeScript(${text(ASSIGN_SCRIPT)}, ${element}, ${value});`,
        ];
      case 'upload':
        return [
          Array.isArray(step.value) ? `${element}.clear();` : `${element}.sendKeys(${value});`,
        ];
      case 'choose':
        return options.map((option) => `${findIn(element, option)}.click();`);
    }
  }

  const wrapFile = (statements: string[]): string[] => [
    'import static org.junit.jupiter.api.Assertions.assertEquals;',
    '',
    ...[...imports].sort().map((name) => `import ${name};`),
    '',
    'class RecordedTest {',
    '  @Test',
    '  void recordedJourney() {',
    `    ChromeOptions options = new ChromeOptions().addArguments("--headless", "--window-size=${size.join()}");`,
    '    if (System.getenv("CHROME_PATH") != null) options.setBinary(System.getenv("CHROME_PATH"));',
    '    // Chrome needs this as root.',
    '    if (System.getProperty("user.name").equals("root")) options.addArguments("--no-sandbox");',
    '    WebDriver driver = new ChromeDriver(options);',
    '    try {',
    '      driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));',
    ...indent(statements, ' '.repeat(6)),
    '    } finally {',
    '      driver.quit();',
    '    }',
    '  }',
    '}',
  ];

  return {
    ordersFields: false,
    root: 'driver',
    focused: 'driver.switchTo().activeElement()',
    text,
    input,
    constant: String,
    list: (items) => `${type('java.util.List')}.of(${items.join(', ')})`,
    fields: (entries) =>
      `${type('java.util.Map')}.of(${entries.map(([name, value]) => `${text(name)}, ${value}`).join(', ')})`,
    environment: (name) =>
      `${type('java.util.Objects')}.requireNonNull(System.getenv("${name}"), "Set ${name} in the environment.")`,
    name: (name) => name,
    find(variable, harness, args) {
      imports.use(`cleat.ui.${harness}`);
      return `${harness} ${variable} = ${harness}.find(${[...args, ...options()].join(', ')});`;
    },
    call: (variable, method, args) => `${variable}.${method}(${args.join(', ')})`,
    statement: (expression) => `${expression};`,
    check: (actual, expected) =>
      isFragment
        ? `assert java.util.Objects.equals(${expected}, ${actual}) : ${actual};`
        : `assertEquals(${expected}, ${actual});`,
    host: (variable) => `${variable}.host()`,
    keepId: (variable, row) => `String ${variable} = ${row}.getDomAttribute("data-id");`,
    element: (from, selector, isInShadow) =>
      findIn(isInShadow ? `${from}.getShadowRoot()` : from, selector),
    open: (url) => `driver.get(${url});`,
    browse: (how) => `driver.navigate().${how === 'reload' ? 'refresh' : how}();`,
    wait: (variable) =>
      `${variable ? `${type('cleat.ui.PageHarness')} ${variable} = ` : ''}${type('cleat.ui.Harness')}.waitUntilReady(${['driver', ...options()].join(', ')});`,
    shake: (statements) => [
      `${type('cleat.ui.Shake')}.run(driver, () -> {`,
      ...indent([`// ${RESET_HINT}`, ...statements], '  '),
      ignore.length > 0
        ? `}, new ${type('cleat.ui.ShakeOptions')}().withIgnore(${ignore.map(text).join(', ')}));`
        : '});',
    ],
    wrap: isFragment ? (statements) => statements : wrapFile,
  };
};

import {
  CLASSES,
  convert,
  docComment,
  EXPECTATIONS,
  HARNESSES,
  NOTICE,
  parentOf,
} from './model.mjs';

const RUNNERS = {
  selenium: {
    types: "import type { WebElement } from 'selenium-webdriver';",
    part: 'WebElement',
    within: 'a driver or an element',
  },
  playwright: {
    types: "import type { Locator } from 'playwright-core';",
    part: 'Locator',
    within: 'a page, a frame or a locator',
  },
  testing: { types: '', part: 'HTMLElement', within: 'a document or an element' },
};

const OTHER_NAMES = { '': 'Harness', Page: 'WholePageObject' };
const classOf = (name) => OTHER_NAMES[name] ?? `${name}Object`;
const comment = (text, width) => docComment(text, width).join('\n');

function parameter({ name, type: { js }, isRest, isOptional }) {
  if (isRest) return `...${name}: ${js.type}[]`;
  return `${name}: ${js.type}${isOptional ? ` = ${js.omitted}` : ''}`;
}

function method({ name, help, params, result }) {
  const args = params.map((it) => (it.isRest ? '...' : '') + convert(it.type.js.send, it.name));
  const call = `this[RUN](${[`'${name}'`, ...args]})`;
  const { type = 'void', receive } = result?.js ?? {};
  const body = result
    ? `return ${receive ? convert(receive, `await ${call}`) : call}`
    : `await ${call}`;
  return `${comment(help, 98)}
    ${body.includes('await') ? 'async ' : ''}${name}(${params.map(parameter)}): Promise<${type}> { ${body}; }`;
}

const sharedClass = ({ name, base, tag, help, methods }) => `${comment(help, 100)}
  export abstract class ${classOf(name)}<Part> extends ${name ? classOf(base) : 'PageObject'}<Part> {
    ${tag ? `static ${parentOf({ base }) ? 'override ' : ''}readonly tag: string = '${tag}';` : ''}

    ${methods.map(method).join('\n\n')}
  }`;

function sharedClasses() {
  const code = CLASSES.map(sharedClass).join('\n\n');
  const types = new Set(code.match(/(?<=: |Promise<)(?!Part\b|Promise|Record)[A-Z]\w+/g));
  return `// ${NOTICE}
    import type { ${[...types].sort()} } from '../agent/protocol.js';
    import { explorationOf } from './exploration.js';
    import { PageObject, RUN } from './page-object.js';

    ${code}`;
}

function runnerClasses({ types, part, within }) {
  const classes = HARNESSES.map(({ name, base, tag, help, methods }) =>
    parentOf({ base })
      ? `${comment(help, 100)}
        export class ${name}Harness extends ${base}Harness {
          static override readonly tag: string = '${tag}';

          ${methods.map(method).join('\n\n')}
        }`
      : `${comment(help, 100)}
        export class ${name}Harness extends shared.${classOf(name)}<${part}> {
          /** Waits for the element under ${within}, and until it is ready. */
          static readonly find = find;
        }`,
  );
  return `// ${NOTICE}
    ${types}import type { CellAddress, RowId } from '../agent/protocol.js';
    import * as shared from '../client/harnesses.js';
    import { findWith, RUN } from '../client/page-object.js';
    import { connect } from './driver.js';

    const find = findWith(connect);

    /** Any page object. */
    export type Harness = shared.Harness<${part}>;

    ${classes.join('\n\n')}`;
}

/** The parts of a matcher or a condition. */
function expectation({ name, owners, params, result, isFlag, isText }, part) {
  const args = params.map((it) => it.name);
  const owner = `on: ${owners.map((it) => `shared.${classOf(it)}<${part}>`).join(' | ')}`;
  const expected = isFlag ? [] : [`expected: ${result.js.type}${isText ? ' | RegExp' : ''}`];
  return {
    help: comment(`Waits until \`${name}()\` is ${isFlag ? 'true' : 'as expected'}.`, 98),
    params: [owner, ...params.map(parameter), ...expected],
    value: `{ name: callName('${name}', [${args}]), read: () => having(on, '${name}').${name}(${args}), expected${isFlag ? ': true' : ''} }`,
  };
}

const EXPECTATION_IMPORTS = `import type { RowId } from '../agent/protocol.js';
  import { callName } from '../agent/wording.js';
  import { having } from '../client/expectation.js';
  import type * as shared from '../client/harnesses.js';`;

function matchers() {
  const members = EXPECTATIONS.map((it) => {
    const { help, params, value } = expectation(it, 'Locator');
    return `${help}
      ${it.matcher}(this: MatcherState, ${params}, options?: MatcherOptions): Promise<MatcherResult> { return match(this, options, ${value}); }`;
  });
  return `// ${NOTICE}
    ${RUNNERS.playwright.types}${EXPECTATION_IMPORTS}
    import { match, type MatcherOptions, type MatcherResult, type MatcherState } from './match.js';

    /** Assertions on page objects that retry. Give them to Playwright Test's \`expect.extend()\`. */
    export const matchers = { ${members.join(',\n\n')} };`;
}

function conditions() {
  const members = EXPECTATIONS.map((it) => {
    const { help, params, value } = expectation(it, 'WebElement');
    return `${help}
      ${it.condition}: (${params}): Condition<boolean> => condition(${value})`;
  });
  return `// ${NOTICE}
    import type { Condition, WebElement } from 'selenium-webdriver';${EXPECTATION_IMPORTS}
    import { condition } from './condition.js';

    /** Conditions on page objects, for \`driver.wait()\`. */
    export const conditions = { ${members.join(',\n\n')} };`;
}

function flags() {
  const methods = CLASSES.flatMap((it) => it.methods);
  const list = (test) => JSON.stringify([...new Set(methods.filter(test).map(({ name }) => name))]);
  const flagged = (flag) => list(({ recorder }) => recorder.includes(flag));
  return `// ${NOTICE}
    // src/automation/methods/types.ts says what each flag means.
    export const ACTIONS = ${list(({ kind }) => kind === 'action')};
    export const READS = ${list(({ kind }) => kind === 'read' || kind === 'check')};
    export const TYPING = ${flagged('types')};
    export const DECIDING = ${flagged('decides')};
    export const SAVING = ${flagged('saves')};`;
}

export const javaScriptFiles = () => [
  ['src/automation/client/harnesses.ts', sharedClasses()],
  ['src/automation/agent/method-flags.ts', flags()],
  ['src/automation/playwright/matchers.ts', matchers()],
  ['src/automation/selenium/conditions.ts', conditions()],
  ...Object.entries(RUNNERS).map(([folder, runner]) => [
    `src/automation/${folder}/harnesses.ts`,
    runnerClasses(runner),
  ]),
];

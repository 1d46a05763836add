import { CLASSES, convert, docComment, EXPECTATIONS, indent, NOTICE } from './model.mjs';

const IMPORTS = [
  ...['List', 'Locale', 'Map'].map((name) => `java.util.${name}`),
  'java.util.regex.Pattern',
  ...['SearchContext', 'WebElement', 'support.ui.ExpectedCondition'].map(
    (name) => `org.openqa.selenium.${name}`,
  ),
];

/** The overloads of `find`: their help, their parameters after the first, and what they pass on. */
const FINDS = [
  [
    'Waits for the first such element under a driver or an element, and until it is ready.',
    '',
    'null, new HarnessOptions()',
  ],
  [
    'Waits for the element that a CSS selector matches, or the one inside what it matches.',
    ', String selector',
    'selector, new HarnessOptions()',
  ],
  [
    'Waits for the first such element. The options hold for each later wait too.',
    ', HarnessOptions options',
    'null, options',
  ],
  [
    'Waits for the element by a CSS selector. The options hold for each later wait too.',
    ', String selector, HarnessOptions options',
    'selector, options',
  ],
];

const javadoc = (help, width) => docComment(help.replace(/`(.+?)`/g, '{@code $1}'), width);

const member = (help, signature, statement) => [
  '',
  ...(help ? javadoc(help, 98) : []),
  `${signature} {`,
  `  ${statement};`,
  '}',
];

/** The ways to pass a parameter: in each spelling of its type, or not at all. */
function formsOf({ name, type: { java }, isRest, isOptional }) {
  const given = java.map((it) => ({
    declared: `${it.type}${isRest ? '...' : ''} ${it.name ?? name}`,
    sent: convert(it.send, it.name ?? name),
  }));
  return isOptional ? [{ sent: convert(java[0].send, java[0].omitted) }, ...given] : given;
}

function method({ name, help, params, result }) {
  const overloads = params.reduce(
    (lists, param) => lists.flatMap((list) => formsOf(param).map((form) => [...list, form])),
    [[]],
  );
  const { type = 'void', receive } = result?.java[0] ?? {};
  return overloads.flatMap((forms) => {
    const call = `session.run(${[`"${name}"`, ...forms.map(({ sent }) => sent)].join(', ')})`;
    return member(
      help,
      `public ${type} ${name}(${forms.flatMap(({ declared }) => declared ?? []).join(', ')})`,
      result ? `return ${convert(receive, call)}` : call,
    );
  });
}

const waysToMake = (name, tag) => [
  ...member(
    'For a subclass, which takes over what `find` returned.',
    `protected ${name}(${name} found)`,
    'super(found.session)',
  ),
  ...FINDS.flatMap(([help, params, args]) =>
    member(
      help,
      `public static ${name} find(SearchContext within${params})`,
      `return new ${name}(Session.find(within, "${tag}", ${args}))`,
    ),
  ),
];

function classFile({ name: kind, base, tag, help, methods }) {
  const name = `${kind}Harness`;
  const members = [
    ...member('', `${name}(Session session)`, 'super(session)').slice(1),
    ...(tag ? waysToMake(name, tag) : []),
    ...methods.flatMap(method),
  ];
  const code = [
    ...javadoc(help, 100),
    `public ${tag ? '' : 'abstract '}class ${name} extends ${kind ? `${base}Harness` : 'PageObject'} {`,
    ...indent(members, '  '),
    '}',
  ].join('\n');
  return file(name, code);
}

function condition({ name, condition: title, owners, params, result, isFlag, isText }) {
  const types = isFlag ? [''] : [result.java[0].type, ...(isText ? ['Pattern'] : [])];
  const args = params.map((it) => it.name);
  const declared = params.map((it) => `${it.type.java[0].type} ${it.name}`);
  return owners.flatMap((owner) =>
    types.flatMap((type) => {
      const all = [`${owner}Harness on`, ...declared, ...(isFlag ? [] : [`${type} expected`])];
      const start = `public static ExpectedCondition<Boolean> ${title}(`;
      const rest = `${all.join(', ')})`;
      return member(
        `Waits until \`${name}()\` is ${isFlag ? 'true' : 'as expected'}.`,
        start + (start.length + rest.length > 96 ? '\n      ' : '') + rest,
        `return new Reading("${name}", () -> on.${name}(${args.join(', ')}), ${isFlag ? 'true' : 'expected'})`,
      );
    }),
  );
}

const conditionsFile = () =>
  file(
    'Conditions',
    [
      ...javadoc("Conditions on page objects, for Selenium's `WebDriverWait`.", 100),
      'public final class Conditions {',
      ...indent(['private Conditions() {}', ...EXPECTATIONS.flatMap(condition)], '  '),
      '}',
    ].join('\n'),
  );

function file(name, code) {
  const imports = IMPORTS.filter((it) => new RegExp(`\\b${it.split('.').at(-1)}\\b`).test(code));
  const head = [`// ${NOTICE}\npackage cleat.ui;`, imports.map((it) => `import ${it};`).join('\n')];
  return [
    `clients/java/src/main/java/cleat/ui/${name}.java`,
    `${[...head, code].filter(Boolean).join('\n\n')}\n`,
  ];
}

export const javaFiles = () => [...CLASSES.map(classFile), conditionsFile()];

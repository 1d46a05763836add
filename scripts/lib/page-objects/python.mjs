import { CLASSES, convert, EXPECTATIONS, indent, NOTICE, wrap } from './model.mjs';

const HEAD = `# ${NOTICE}
from collections.abc import Sequence
from typing import Any, cast

from ._exploration import Exploration, exploration_of
from ._page_object import Element, PageObject
from ._values import CellAddress, CellValue, DropPosition, FieldValues, RowId`;

const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const nameOf = ({ name, type, isRest }) =>
  (isRest ? '*' : '') + (type.python.name ?? snakeCase(name));

function docstring(help, width) {
  const text = `"""${help.replaceAll('`null`', '`None`')}`;
  return text.length + 3 <= width ? [`${text}"""`] : [...wrap(text, width), '"""'];
}

function parameter(param) {
  const { type, omitted } = param.type.python;
  const fallback = `${omitted === 'None' ? ' | None' : ''} = ${omitted}`;
  return `${nameOf(param)}: ${type}${param.isOptional ? fallback : ''}`;
}

function method({ name, help, params, result }) {
  const args = params.map((it) => convert(it.type.python.send, nameOf(it)));
  const call = `self._session.run(${[`"${name}"`, ...args].join(', ')})`;
  const { type = 'None', receive = `cast(${type}, $)` } = result?.python ?? {};
  return [
    '',
    `def ${snakeCase(name)}(${['self', ...params.map(parameter)].join(', ')}) -> ${type}:`,
    ...indent([...docstring(help, 92), result ? `return ${convert(receive, call)}` : call], '    '),
  ];
}

function classLines({ name, base, tag, help, methods }) {
  const members = [...(tag ? ['', `tag = "${tag}"`] : []), ...methods.flatMap(method)];
  return [
    '',
    '',
    `class ${name}Harness(${name ? `${base}Harness` : 'PageObject'}[Element]):`,
    ...indent([...docstring(help, 96), ...members], '    '),
  ];
}

/** The parts of a condition, or of a method of `expect()`. */
function expectation({ name, params, result, isFlag, isText }) {
  const expected = `expected: ${isText ? 'Pattern[str] | ' : ''}${result.python.type}`;
  return {
    help: `"""Waits until \`${snakeCase(name)}()\` is ${isFlag ? 'true' : 'as expected'}."""`,
    params: [...params.map(parameter), ...(isFlag ? [] : [expected])],
    args: `"${snakeCase(name)}", [${params.map(nameOf).join(', ')}], ${isFlag ? 'True' : 'expected'}`,
  };
}

/** On one line if it fits. */
function signature(name, params, result, width) {
  const line = `def ${snakeCase(name)}(${params.join(', ')}) -> ${result}:`;
  if (line.length <= width) return [line];
  return [`def ${snakeCase(name)}(`, ...params.map((it) => `    ${it},`), `) -> ${result}:`];
}

function conditions() {
  const owners = [...new Set(EXPECTATIONS.flatMap((it) => it.owners))].map((it) => `${it}Harness`);
  const functions = EXPECTATIONS.flatMap((it) => {
    const { help, params, args } = expectation(it);
    const on = `on: ${it.owners.map((owner) => `${owner}Harness[Any]`).join(' | ')}`;
    const body = indent([help, `return Condition(on, ${args})`], '    ');
    return ['', '', ...signature(it.condition, [on, ...params], 'Condition', 100), ...body];
  });
  return [
    `# ${NOTICE}`,
    '"""Conditions on page objects, for Selenium\'s `WebDriverWait`."""',
    '',
    'from re import Pattern',
    'from typing import Any',
    '',
    'from ._condition import Condition',
    'from ._harnesses import (',
    ...owners.sort().map((it) => `    ${it},`),
    ')',
    'from ._values import RowId',
    ...functions,
    '',
  ];
}

function assertions() {
  const methods = EXPECTATIONS.flatMap((it) => {
    const { help, params, args } = expectation(it);
    const all = ['self', ...params, '*', 'timeout: Timeout | None = None'];
    return [it.matcher, `not_${it.matcher}`].flatMap((name, isNot) => [
      '',
      ...signature(name, all, 'None', 96),
      `    ${isNot ? help.replace(' is ', ' is not ') : help}`,
      `    self._wait(${args}, timeout, is_not=${isNot ? 'True' : 'False'})`,
    ]);
  });
  return [
    `# ${NOTICE}`,
    'from re import Pattern',
    'from typing import Any',
    '',
    'from ._expectation import Retrying',
    'from ._options import Timeout',
    'from ._values import RowId',
    '',
    '',
    'class Assertions(Retrying):',
    ...indent(
      ['"""Assertions on a page object that retry. `expect()` returns them."""', ...methods],
      '    ',
    ),
    '',
  ];
}

export const pythonFiles = () => [
  ['clients/python/src/cleat_ui/conditions.py', conditions().join('\n')],
  ['clients/python/src/cleat_ui/_assertions.py', assertions().join('\n')],
  [
    'clients/python/src/cleat_ui/_harnesses.py',
    [HEAD, ...CLASSES.flatMap(classLines), ''].join('\n'),
  ],
];

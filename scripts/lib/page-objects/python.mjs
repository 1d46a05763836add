import { CLASSES, convert, indent, NOTICE, wrap } from './model.mjs';

const HEAD = `# ${NOTICE}
from collections.abc import Sequence
from typing import Any, cast

from ._exploration import Exploration, exploration_of
from ._page_object import Element, PageObject
from ._values import CellValue, DropPosition, FieldValues, RowId`;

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

export const pythonFiles = () => [
  [
    'clients/python/src/cleat_ui/_harnesses.py',
    [HEAD, ...CLASSES.flatMap(classLines), ''].join('\n'),
  ],
];

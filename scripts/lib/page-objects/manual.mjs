import { allMethodsOf, CLASSES, HARNESSES } from './model.mjs';

const [{ methods: common }] = CLASSES;

function row({ name, params, help }) {
  const args = params.map((it) => `${it.isRest ? '...' : ''}${it.name}${it.isOptional ? '?' : ''}`);
  return `| \`${name}(${args.join(', ')})\` | ${help} |`;
}

const table = (title, methods) =>
  [
    `### ${title}`,
    '',
    '| Method | What it does or returns |',
    '| --- | --- |',
    ...methods.map(row),
  ].join('\n');

/** A table of methods for each page object, as Markdown. */
export function methodTables() {
  const own = HARNESSES.map((it) =>
    table(`\`${it.name}Harness\``, allMethodsOf(it).slice(common.length)),
  );
  return [table('Every page object', common), ...own].join('\n\n');
}

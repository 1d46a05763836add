import { allMethodsOf, CLASSES, EXPECTATIONS, HARNESSES, parentOf } from './model.mjs';

const [{ methods: common }] = CLASSES;

function row({ name, params, help }, owner) {
  const args = params.map((it) => `${it.isRest ? '...' : ''}${it.name}${it.isOptional ? '?' : ''}`);
  const { matcher } =
    EXPECTATIONS.find((it) => it.name === name && it.owners.includes(owner)) ?? {};
  return `| \`${name}(${args.join(', ')})\` | ${help}${matcher ? ` Matcher: \`${matcher}\`` : ''} |`;
}

const table = (title, methods) =>
  [
    `### ${title}`,
    '',
    '| Method | What it does or returns |',
    '| --- | --- |',
    ...methods.map((it) => row(it, CLASSES.find((each) => each.methods.includes(it)).name)),
  ].join('\n');

/** A table of methods for each page object, as Markdown. */
export function methodTables() {
  const own = HARNESSES.map((it) =>
    table(
      `\`${it.name}Harness\``,
      parentOf(it) ? it.methods : allMethodsOf(it).slice(common.length),
    ),
  );
  return [table('Every page object', common), ...own].join('\n\n');
}

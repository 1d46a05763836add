import { allMethodsOf, CLASSES, EXPECTATIONS, HARNESSES } from './model.mjs';

function row({ name, params, help }, owner) {
  const args = params.map((it) => `${it.isRest ? '...' : ''}${it.name}${it.isOptional ? '?' : ''}`);
  const { matcher } =
    EXPECTATIONS.find((it) => it.name === name && it.owners.includes(owner)) ?? {};
  return `| \`${name}(${args.join(', ')})\` | ${help}${matcher ? ` Matcher: \`${matcher}\`` : ''} |`;
}

/** A class that drives no element is named by the page objects that have its methods. */
function titleOf(owner) {
  if (HARNESSES.includes(owner)) return `\`${owner.name}Harness\``;
  const heirs = HARNESSES.filter((it) => allMethodsOf(it).includes(owner.methods[0]));
  if (heirs.length === HARNESSES.length) return 'Every page object';
  return new Intl.ListFormat('en-GB').format(heirs.map(titleOf));
}

const table = (owner) =>
  [
    `### ${titleOf(owner)}`,
    '',
    '| Method | What it does or returns |',
    '| --- | --- |',
    ...owner.methods.map((it) => row(it, owner.name)),
  ].join('\n');

/** A table of methods for each page object, as Markdown. */
export const methodTables = () => CLASSES.map(table).join('\n\n');

const oneLine = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => (text ? `\`${oneLine(text)}\`` : '');

/** That an optional property may be missing goes without saying. */
const typeOf = ({ type }) =>
  code(type?.text.replace(/( \| (null|undefined))+$/, '').replace(/(?<=\()\s+|,\s+(?=\))/g, ''));

function signature({ name, parameters = [] }) {
  const names = parameters.map((it) => it.name + (it.optional || it.default ? '?' : ''));
  return code(`${name}(${names.join(', ')})`);
}

/** One row for each entry: the cells that `cellsOf` gives, and then its description. */
function table(headings, entries = [], cellsOf) {
  if (entries.length === 0) return [];
  const head = [...headings, 'Description'];
  const rows = entries.map((entry) => [...cellsOf(entry), oneLine(entry.description)]);
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

const NATIVE = 'As on a native field.';
const list = new Intl.ListFormat('en-GB');

/** Some members' names in a sentence. */
const namesOf = (members) =>
  list.format(members.map((it) => (it.kind === 'method' ? signature(it) : code(it.name))));

function slotsOf(slots = []) {
  const lead = (name) => (name ? `Slot ${code(name)}` : 'Children');
  return slots.map(({ name, description }) => `**${lead(name)}:** ${oneLine(description)}`);
}

/** The API of one element of the manifest, as Markdown. */
export function apiTables({ members, events, slots, cssProperties }) {
  const native = members.filter(({ description }) => description === NATIVE);
  const ofKind = (kind) => members.filter((it) => it.kind === kind && !native.includes(it));
  return [
    table(['Property', 'Attribute', 'Type', 'Default'], ofKind('field'), (it) => [
      code(it.name) + (it.readonly ? ' (read-only)' : ''),
      code(it.attribute),
      typeOf(it),
      code(it.default),
    ]),
    table(['Method', 'Returns'], ofKind('method'), (it) => [
      signature(it),
      code(it.return?.type.text),
    ]),
    native.length > 0 ? `${namesOf(native)} work as on a native field.` : [],
    table(['Event', 'Type'], events, (it) => [code(it.name), typeOf(it)]),
    slotsOf(slots),
    table(['CSS property', 'Default'], cssProperties, (it) => [code(it.name), code(it.default)]),
  ]
    .flat()
    .join('\n\n');
}

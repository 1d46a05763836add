import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { apiTables } from './api-tables.mjs';
import { elementsIn } from './manifest.mjs';
import { methodTables } from './page-objects/manual.mjs';
import { ROOT } from './shell.mjs';

const MARKED = /(<!-- api ([\w-]+) -->)[^]*?(<!-- \/api -->)/g;

function reference(element) {
  // What the form, the wizard and the dialog share is listed once, with the form.
  const isShared = ({ inheritedFrom }) => inheritedFrom?.name === 'FormElement';
  const isForm = element.tagName === 'cleat-form';
  const own = (list = []) =>
    list.filter((it) => !it.inheritedFrom || (isForm && isShared(it) && it.name !== 'whenReady'));
  const more = [
    !isForm && element.members.some(isShared) && '[what every form has](form.md#api-of-cleat-form)',
    element.superclass?.name === 'CleatTree' && '[what a tree has](tree-api.md)',
  ]
    .filter(Boolean)
    .map((link) => `, and ${link}`)
    .join('');
  const members = own(element.members);
  const isInheriting = members.length < element.members.length;
  return [
    `## API of \`<${element.tagName}>\``,
    ...(isInheriting ? [`It also has [what every element has](elements.md)${more}.`] : []),
    apiTables({
      ...element,
      members,
      events: own(element.events),
      cssProperties: own(element.cssProperties),
    }),
  ].join('\n\n');
}

/** A page of the manual, with the reference of each element that it marks a place for. */
export async function withApiTables(page, manifest) {
  const filepath = join(ROOT, page);
  const filled = readFileSync(filepath, 'utf8').replace(MARKED, (_, start, tag, end) => {
    if (tag === 'page-objects') return `${start}\n\n${methodTables()}\n\n${end}`;
    const element = elementsIn(manifest).find(({ tagName }) => tagName === tag);
    if (!element) throw new RangeError(`${page} asks for the API of <${tag}>, which has none.`);
    return `${start}\n\n${reference(element)}\n\n${end}`;
  });
  return format(filled, { ...(await resolveConfig(filepath)), filepath });
}

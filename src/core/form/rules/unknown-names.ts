// Finds the names in expressions that nothing in the form has.
import { namesIn } from '../../../text/format/form-expression.js';
import { nearest } from '../../../text/format/nearest.js';
import { hostAround } from '../fields.js';
import { rowGroupsIn } from '../row-group.js';

/** An expression, and the words that say where it is. */
export type Written = readonly [place: string, source: string];

/** The `name`s under `root`, in its templates too. Attributes show before an element is defined. */
function namesUnder(root: Element | DocumentFragment): string[] {
  const { querySelectorAll } =
    root instanceof Element ? Element.prototype : DocumentFragment.prototype;
  const found: Iterable<Element> = querySelectorAll.call(root, '[name], [name-prefix], template');
  return [...found].flatMap((element) =>
    element instanceof HTMLTemplateElement
      ? namesUnder(element.content)
      : (element.getAttribute('name') ?? element.getAttribute('name-prefix')!),
  );
}

function knownNames(host: Element): Set<string> {
  const all = namesUnder(host.closest('form') ?? hostAround(host) ?? host);
  const known = new Set(all);
  // A formset in the template of another is not in the page yet, but the outer one reads its names.
  for (const group of rowGroupsIn(host)) {
    const short = all.flatMap((name) => group.readName(name)?.short ?? []);
    const nested = short.flatMap((name) => name.match(/[\p{L}\p{N}_]+/gu) ?? []);
    for (const name of [...group.listNames, ...short, ...nested]) known.add(name);
  }
  return known;
}

/** For each expression with unknown names, a sentence about each that gives the nearest known one. */
export function findUnknownNames(
  host: Element,
  expressions: readonly Written[],
): Map<Written, string[]> {
  const unknown = new Map<Written, string[]>();
  if (expressions.length === 0) return unknown;
  const known = knownNames(host);
  const isOfLaterRow = (name: string): boolean =>
    [...rowGroupsIn(host)].some((group) => known.has(group.readName(name)?.short ?? name));
  // A formset's rows all have the same expressions.
  const seen = new Set<string>();
  for (const written of expressions) {
    const [place, source] = written;
    if (seen.has(source)) continue;
    seen.add(source);
    const sentences = [...new Set(namesIn(source))]
      .filter((name) => !known.has(name) && !isOfLaterRow(name))
      .map((name) => {
        // Of names that are equally near, one of the same length has two letters swapped.
        const gap = (it: string): number => Math.abs(it.length - name.length);
        const candidates = [...known].sort((a, b) => gap(a) - gap(b));
        const advice = known.size > 0 ? ` Did you mean "${nearest(name, candidates)}"?` : '';
        return `${place} reads "${name}", but no field has that name.${advice}`;
      });
    if (sentences.length > 0) unknown.set(written, sentences);
  }
  return unknown;
}

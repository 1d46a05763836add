// Searches a wizard as often as its formsets call for, and says what can be known of the pages it missed.
import type { Exploration, FieldValues } from '../protocol.js';
import { Conditions } from './conditions.js';
import { Explorer, MOST_ROUTES, type Findings } from './explorer.js';
import type { Comparison } from './formula.js';
import { fieldsIn, nameOfField, pagesOf } from './questions.js';
import type { Wizard } from './walker.js';

const MOST_ROWS = 20;

const missedPages = (wizard: Element, { routes }: Findings): [string, Element][] => {
  const reached = new Set([...routes.values()].flatMap(({ pages }) => pages));
  return [...pagesOf(wizard)].filter(([name]) => !reached.has(name));
};

/** Whether a name may be a formset's own, its count's, or that of a field in a row to come. */
function belongsTo(formset: Element, name: string): boolean {
  const [prefix] = name.split(/[-.[\]]/);
  const named = [formset, ...formset.querySelectorAll('[name]')];
  const templates = [...formset.querySelectorAll('template')];
  const fields = templates.flatMap(({ content }) => [...content.querySelectorAll('[name]')]);
  const names = [formset.getAttribute('name-prefix'), ...[...named, ...fields].map(nameOfField)];
  return names.some((it) => it?.split(/[-.[\]]/)[0] === prefix);
}

const isOfFormset = (wizard: Element, name: string): boolean =>
  [...wizard.querySelectorAll('cleat-formset')].some((formset) => belongsTo(formset, name));

/** The numbers of rows that may change a comparison: by an index in a name, or by what a count is compared with. */
function rowCountsFor({ literals }: Comparison, name: string): number[] {
  const indexes = name.match(/\d+/g)?.map(Number);
  const counts = literals.map(Number).flatMap((it) => [it, it + 1]);
  return indexes?.map((index) => index + 1) ?? counts;
}

/** The next search to make with more rows, if a missed page may need them. */
function moreRows(
  wizard: Element,
  findings: Findings,
  after: number,
): [rows: number, name: string][] {
  const conditions = new Conditions(wizard);
  return missedPages(wizard, findings)
    .flatMap(([, page]) => conditions.comparisonsOn(page))
    .flatMap((comparison) =>
      comparison.names
        .filter((name) => !findings.asked.has(name) && isOfFormset(wizard, name))
        .flatMap((name) =>
          rowCountsFor(comparison, name).map((rows): [number, string] => [rows, name]),
        ),
    )
    .filter(([rows]) => Number.isInteger(rows) && rows > after && rows <= MOST_ROWS);
}

/** The missed pages that depend on something that was not tried. */
function untriedPages(wizard: Element, findings: Findings): Set<Element> {
  const conditions = new Conditions(wizard);
  const pages = [...pagesOf(wizard).values()];
  const missed = new Set(missedPages(wizard, findings).map(([, page]) => page));
  const fields = fieldsIn(wizard.closest('form') ?? wizard);
  const hidden = (wizard.closest('form') ?? wizard).querySelectorAll('[type=hidden], output');
  const doubtful = new Set<Element>();
  function isUntried(name: string): boolean {
    if (findings.asked.has(name)) return false;
    const namesakes = [...fields, ...hidden].filter((it) => nameOfField(it) === name);
    // A field on a page that cannot be reached can never be answered.
    const isAnswerable = (field: Element): boolean => {
      const page = field.closest('cleat-wizard-page')!;
      return !missed.has(page) || doubtful.has(page);
    };
    return namesakes.length > 0 ? namesakes.some(isAnswerable) : isOfFormset(wizard, name);
  }
  const isInDoubt = ({ names, evaluate }: Comparison): boolean =>
    !evaluate || new Set(names).size > 2 || names.some(isUntried);
  for (const page of pages) {
    if (!page.skip && conditions.comparisonsOn(page).some(isInDoubt)) doubtful.add(page);
  }
  // Such a page may also lead to others, or past them.
  const isRouteInDoubt = pages.some((it) => doubtful.has(it) && (it.next || it.final));
  return new Set(
    pages.filter((it) => missed.has(it) && !it.skip && (isRouteInDoubt || doubtful.has(it))),
  );
}

export async function explore(wizard: Wizard, given: FieldValues): Promise<Exploration> {
  const findings: Findings = { routes: new Map(), asked: new Set() };
  let isComplete = await new Explorer(wizard, given, findings, () => 0).search();
  for (
    let rows = 0, wanted;
    isComplete && (wanted = moreRows(wizard.host, findings, rows)).length > 0;
  ) {
    rows = Math.min(...wanted.map(([count]) => count));
    const names = wanted.map(([, name]) => name);
    const leastRows = (formset: Element): number =>
      names.some((name) => belongsTo(formset, name)) ? rows : 0;
    isComplete = await new Explorer(wizard, given, findings, leastRows).search();
  }
  const doubtful = untriedPages(wizard.host, findings);
  const [untried, unreached] = [true, false].map((isUntried) =>
    missedPages(wizard.host, findings)
      .filter(([, page]) => (!isComplete || doubtful.has(page)) === isUntried)
      .map(([name]) => name),
  );
  const result = {
    routes: [...findings.routes.values()],
    unreached,
    ...(untried.length > 0 && { untried }),
  };
  if (isComplete) return result;
  const stopped = `Stopped at ${MOST_ROUTES} routes. There are more, which may reach other pages.`;
  console.warn(`explore(): ${stopped}`);
  return { ...result, stopped };
}

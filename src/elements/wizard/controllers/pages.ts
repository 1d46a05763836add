import type { CleatElement } from '../../../core/element/cleat-element.js';
import { emit } from '../../../core/element/events.js';
import { isSameList } from '../../../core/element/same-list.js';
import type { FormController } from '../../../core/form/controller.js';
import { nameOf, type Field } from '../../../core/form/fields.js';
import { isEnabledOnRoute, OFF_ROUTE, UNMET } from '../../../core/form/out-of-play.js';
import type { Pager } from '../../../core/form/pager.js';
import { lazyValues, valueOfGroup } from '../../../core/form/values.js';
import { changeBetween, pageAfterChange } from '../navigation.js';
import { RouteMap, type PageRule, type Route } from '../route.js';
import type { CleatWizardPage } from '../wizard-page.js';

export interface Page extends PageRule {
  readonly element: CleatWizardPage;
  readonly label: string;
}

/**
 * Why a page is shown.
 * - `move`: a guarded action or an assignment, which needs no event from here.
 * - `fault`: the wizard leads to an error.
 * - `correction`: the page has left the route, or the wizard was reset. The history gets no entry.
 * - `opening`: it is the first that the person sees.
 */
export type Cause = 'move' | 'fault' | 'correction' | 'opening';

/** The elements of a wizard, without those of a wizard nested in it. */
function findOwn<Found extends Element>(wizard: Element, tag: string): Found[] {
  const own = [...wizard.querySelectorAll<Found>(tag)].filter(
    (it) => it.closest('cleat-wizard') === wizard,
  );
  // A wizard is upgraded before its children are.
  for (const element of own) customElements.upgrade(element);
  return own;
}

/** Keeps the route and the current page in line with the wizard's content and its answers. */
export class Pages implements Pager {
  all: readonly Page[] = [];
  reviews: readonly CleatElement[] = [];
  route: readonly string[] = [];
  current = '';
  readonly shown = new Set<string>();

  readonly #host: CleatElement;
  readonly #form: FormController;
  readonly #onShow: (isMove: boolean) => void;
  #active: Element | undefined;
  /** Each page's position on the route. */
  #positions = new Map<Element | null, number>();
  #map = new RouteMap([]);
  #lastGoodMap: RouteMap | undefined;
  #problems = '';
  /** The names that the conditions read last time. No other field can change the route. */
  readonly #deciding = new Set<string>();
  /** Whether they read a computed value or a list of rows, which any field may change. */
  #readsMore = false;

  /** @param onShow - Told of each page shown, and whether going there was a move. */
  constructor(host: CleatElement, form: FormController, onShow: (isMove: boolean) => void) {
    this.#host = host;
    this.#form = form;
    this.#onShow = onShow;
    form.content.pager = this;
  }

  get isRewritten(): boolean {
    return this.#active?.hasAttribute('active') === false;
  }

  get onRoute(): Page[] {
    return this.route.map((name) => this.get(name)!);
  }

  get(name: string): Page | undefined {
    const element = this.#form.content.get(name)?.element;
    return this.all.find((page) => page.element === element);
  }

  /** The page on the route that a node is on. */
  pageOf(node: Node): Page | undefined {
    return this.onRoute.find(({ element }) => element.contains(node));
  }

  /** The pages on the route from one up to, but without, a later one. */
  between(from: string, to: string): readonly string[] {
    return this.route.slice(this.route.indexOf(from), this.route.indexOf(to));
  }

  /** Makes a page current, with no check. */
  show(name: string, cause: Cause): void {
    const isMove = cause === 'move' || cause === 'fault';
    if (isMove && name === this.current) return;
    if (isMove) this.noteShown([this.current, name]);
    const change = changeBetween(this.current, name, this.route);
    this.current = name;
    this.#active = this.get(name)?.element;
    for (const { element } of this.all) element.toggleAttribute('active', element === this.#active);
    this.#onShow(isMove);
    this.#host.requestUpdate();
    if (change && (cause === 'fault' || cause === 'correction'))
      emit(this.#host, 'page-change', change);
  }

  showFault(name: string): void {
    this.show(name, 'fault');
  }

  noteShown(pages: Iterable<string>): void {
    for (const page of pages) if (page) this.shown.add(page);
  }

  readPages(): readonly Page[] {
    for (const { element } of this.all.filter((page) => !page.element.closest('cleat-wizard'))) {
      element.onRuleChange = undefined;
      element.removeAttribute(OFF_ROUTE);
    }
    this.all = findOwn<CleatWizardPage>(this.#host, 'cleat-wizard-page').map((element, index) => {
      const { when, skip, next, final } = element;
      element.onRuleChange = this.#form.content.watcher.invalidate;
      const name = String(element.name || `page-${index + 1}`);
      return { element, name, label: element.label || element.name || '', when, skip, next, final };
    });
    this.reviews = findOwn(this.#host, 'cleat-wizard-review');
    this.#map = new RouteMap(this.all);
    return this.all;
  }

  findRoute(isNew: boolean): () => void {
    const before = this.route;
    let found = this.#walk();
    const hasChanged = isNew || !isSameList(found.names, before);
    // A page that rejoins the route may restore a radio's choice, which may change the later pages.
    for (let passes = hasChanged ? this.all.length : -1; passes >= 0; passes--) {
      this.#setRoute(found.names);
      found = this.#walk();
      if (isSameList(found.names, this.route)) break;
    }
    return () => {
      this.#report(found.problems);
      if (!hasChanged) return;
      const renamed = this.get(this.current)
        ? undefined
        : this.#active && this.pageOf(this.#active);
      const page = renamed?.name ?? pageAfterChange(before, this.route, this.current);
      this.show(page, renamed || !this.#host.hasUpdated ? 'opening' : 'correction');
    };
  }

  decides(source: Element): boolean {
    return this.#readsMore || this.#deciding.has(nameOf(source as Field));
  }

  /** An expression on a page reads that page and the earlier ones on the route. */
  canRead(reader: Element, field: Field): boolean {
    const own = reader.closest('cleat-wizard-page');
    const section = this.#form.content.outline.sectionOfField.get(field);
    if (!section?.name || section.element === own || !this.#host.contains(own)) return true;
    return (this.#positions.get(section.element) ?? Infinity) < (this.#positions.get(own) ?? -1);
  }

  conditionsAfter(page: string): [string, string][] {
    const next = this.get(this.route[this.route.indexOf(page) + 1]);
    const decided = next ? this.all.slice(0, this.all.indexOf(next) + 1) : this.all;
    return decided.flatMap(({ name, when }) => (when && page ? [[name, when]] : []));
  }

  #walk(): Route {
    this.#deciding.clear();
    this.#readsMore = false;
    const valuesOf = (earlier: ReadonlySet<string>): Record<string, unknown> =>
      lazyValues((name) => this.#readValue(name, earlier));
    const route = this.#map.find(valuesOf);
    if (route.problems.length === 0) this.#lastGoodMap = this.#map;
    const fallback = this.#lastGoodMap;
    const isUsable = fallback?.rules.length && fallback.rules.every(({ name }) => this.get(name));
    if (fallback === this.#map || !isUsable) return route;
    return { names: fallback.find(valuesOf).names, problems: route.problems };
  }

  #readValue(name: string, earlier: ReadonlySet<string>): unknown {
    const { outline, rules } = this.#form.content;
    this.#deciding.add(name);
    const group = outline.fieldsByName.get(name)?.filter((field) => {
      const page = outline.sectionOfField.get(field)?.name;
      return !page || earlier.has(page);
    });
    const counts = (field: Field): boolean =>
      isEnabledOnRoute(field) && !field.closest(`[${UNMET}]`);
    if (group) return valueOfGroup(group, counts);
    this.#readsMore = true;
    return rules.valuesFor(this.#host)[name];
  }

  #setRoute(names: readonly string[]): void {
    this.route = names;
    this.#positions = new Map(this.onRoute.map(({ element }, at) => [element, at]));
    for (const { element } of this.all)
      element.toggleAttribute(OFF_ROUTE, !this.#positions.has(element));
    this.#form.content.syncPlay();
  }

  #report(problems: readonly string[]): void {
    // While the document is still arriving, a page that is missing may yet come.
    const text = document.readyState === 'loading' ? '' : problems.join('\n');
    if (text === this.#problems) return;
    this.#problems = text;
    if (text) this.#form.errors.reportData('route', new RangeError(text));
    else this.#form.errors.clear('route');
  }
}

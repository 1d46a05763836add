import type { CleatElement } from '../../../core/element/cleat-element.js';
import type { ErrorPart } from '../../../core/element/error-part.js';
import { emit } from '../../../core/element/events.js';
import { isSameList } from '../../../core/element/same-list.js';
import { nameOf, type Field } from '../../../core/form/fields.js';
import {
  isEnabledOnRoute,
  OFF_ROUTE,
  syncDisabled,
  UNMET,
} from '../../../core/form/out-of-play.js';
import { Rules } from '../../../core/form/rules.js';
import { lazyValues, valueOfGroup } from '../../../core/form/values.js';
import { pageAfterChange } from '../navigation.js';
import { readOutline, type Outline, type Page } from '../outline.js';
import type { Progress } from '../progress.js';
import { RouteMap, type Route } from '../route.js';
import { OutlineWatcher } from './outline-watcher.js';

const EMPTY: Outline = {
  pages: [],
  fields: [],
  loose: [],
  controls: [],
  fieldsByName: new Map(),
  pageOfField: new Map(),
  reviews: [],
};

/**
 * Why a page is shown.
 * - `move`: a guarded action or an assignment, which needs no event from here.
 * - `fault`: the wizard leads to an error.
 * - `correction`: the page has left the route, or the wizard was reset. The history gets no entry.
 * - `opening`: it is the first that the person sees.
 */
export type Cause = 'move' | 'fault' | 'correction' | 'opening';

/** Keeps the route, the current page and the fields' `disabled` in line with the wizard's content. */
export class Pages {
  outline = EMPTY;
  route: readonly string[] = [];
  /** How often a morph has put the server's markup back on the pages. */
  rewrites = 0;
  readonly rules: Rules;

  readonly #host: CleatElement;
  readonly #progress: Progress;
  readonly #errors: ErrorPart;
  readonly #watcher: OutlineWatcher;
  readonly #onShow: (isMove: boolean) => void;
  #byName = new Map<string, Page>();
  /** Each page's position on the route. */
  #positions = new Map<Element | null, number>();
  #map = new RouteMap([]);
  #lastGoodMap: RouteMap | undefined;
  #problems = '';
  /** The names that the conditions read last time. No other field can change the route. */
  readonly #deciding = new Set<string>();

  /** @param onShow - Told of each page shown, and whether going there was a move. */
  constructor(
    host: CleatElement,
    progress: Progress,
    errors: ErrorPart,
    onShow: (isMove: boolean) => void,
  ) {
    this.#onShow = onShow;
    this.#host = host;
    this.#errors = errors;
    this.#progress = progress;
    this.#watcher = new OutlineWatcher(host, () => this.isRewritten);
    this.rules = new Rules(host, errors, (reader, field) => this.#canRead(reader, field));
  }

  get current(): string {
    return this.#progress.page;
  }

  /** Whether a morph has put the server's markup back, and nothing has been read since. */
  get isRewritten(): boolean {
    return this.get(this.current)?.element.hasAttribute('active') === false;
  }

  get(name: string): Page | undefined {
    return this.#byName.get(name);
  }

  get onRoute(): Page[] {
    return this.route.map((name) => this.get(name)!);
  }

  /** The fields on the route, and those that are on no page. */
  get fields(): Field[] {
    return this.outline.fields.filter((field) => !field.closest(`[${OFF_ROUTE}]`));
  }

  /** The page on the route that a node is on. */
  pageOf(node: Node): Page | undefined {
    return this.onRoute.find(({ element }) => element.contains(node));
  }

  /** The pages on the route from one up to, but without, a later one. */
  between(from: string, to: string): readonly string[] {
    return this.route.slice(this.route.indexOf(from), this.route.indexOf(to));
  }

  /** Has everything read again, for a change that no observer sees. */
  invalidate(): void {
    this.#watcher.invalidate();
  }

  noteEdit(field: Field): void {
    const changed = this.#watcher.ignoring(() => this.rules.noteEdit(field));
    if ([field, ...changed].some((it) => this.#deciding.has(nameOf(it)))) this.refresh();
  }

  /** Reads the content and the answers again, since a script may change them without an event. */
  refresh(): void {
    const before = this.route;
    const shown = this.get(this.current)?.element;
    const isRewritten = this.isRewritten;
    if (isRewritten) this.rewrites++;
    const isNew = this.#watcher.takeChange() || isRewritten;
    if (isNew) this.#read();

    this.rules.updateConditions();
    let found = this.#findRoute();
    const hasChanged = isNew || !isSameList(found.names, before);
    if (hasChanged) {
      // A page that rejoins the route may restore a radio's choice, which may change the later
      // pages.
      for (let passes = this.outline.pages.length; passes >= 0; passes--) {
        this.#setRoute(found.names);
        this.rules.updateConditions();
        found = this.#findRoute();
        if (isSameList(found.names, this.route)) break;
      }
    }
    this.#watcher.ignoreOwnChanges();
    this.rules.updateRules();
    this.#report(found.problems);
    if (!hasChanged) return;
    const renamed = this.get(this.current) ? undefined : shown && this.pageOf(shown);
    const page = renamed?.name ?? pageAfterChange(before, this.route, this.current);
    this.show(page, renamed || !this.#host.hasUpdated ? 'opening' : 'correction');
  }

  /** Makes a page current, with no check. */
  show(name: string, cause: Cause): void {
    const isMove = cause === 'move' || cause === 'fault';
    if (isMove && name === this.current) return;
    if (isMove) this.#progress.noteShown([this.current, name]);
    const change = this.#progress.goTo(name, this.route);
    const active = this.get(name);
    for (const page of this.outline.pages) page.element.toggleAttribute('active', page === active);
    this.#onShow(isMove);
    this.#host.requestUpdate();
    if (change && (cause === 'fault' || cause === 'correction')) {
      emit(this.#host, 'page-change', change);
    }
  }

  #read(): void {
    const { pages, controls } = this.outline;
    for (const { element } of pages) {
      if (element.closest('cleat-wizard')) continue;
      element.onRuleChange = undefined;
      element.removeAttribute(OFF_ROUTE);
    }
    // Enable again the fields that the wizard disabled and that have since left it.
    syncDisabled(controls);
    const known = this.#byName;
    this.outline = readOutline(this.#host);
    this.rules.read(this.outline.fields);
    this.#map = new RouteMap(this.outline.pages);
    this.#byName = new Map();
    for (const page of this.outline.pages) {
      page.element.onRuleChange = this.#watcher.invalidate;
      // Of two pages with one name, the one that had it first keeps it.
      if (!this.get(page.name) || known.get(page.name)?.element === page.element) {
        this.#byName.set(page.name, page);
      }
    }
  }

  #findRoute(): Route {
    this.#deciding.clear();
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
    const { fieldsByName, pageOfField } = this.outline;
    this.#deciding.add(name);
    const group = fieldsByName.get(name)?.filter((field) => {
      const page = pageOfField.get(field);
      return !page || earlier.has(page.name);
    });
    const counts = (field: Field): boolean =>
      isEnabledOnRoute(field) && !field.closest(`[${UNMET}]`);
    return group && valueOfGroup(group, counts);
  }

  /** An expression on a page reads that page and the earlier ones on the route. */
  #canRead(reader: Element, field: Field): boolean {
    const own = reader.closest('cleat-wizard-page');
    const other = this.outline.pageOfField.get(field)?.element;
    if (!other || other === own || !this.#host.contains(own)) return true;
    return (this.#positions.get(other) ?? Infinity) < (this.#positions.get(own) ?? -1);
  }

  #setRoute(names: readonly string[]): void {
    this.route = names;
    const onRoute = new Set(this.onRoute);
    this.#positions = new Map(this.onRoute.map(({ element }, at) => [element, at]));
    for (const page of this.outline.pages)
      page.element.toggleAttribute(OFF_ROUTE, !onRoute.has(page));
    syncDisabled(this.outline.controls);
    this.rules.syncRadios();
  }

  #report(problems: readonly string[]): void {
    // While the document is still arriving, a page that is missing may yet come.
    const text = document.readyState === 'loading' ? '' : problems.join('\n');
    if (text === this.#problems) return;
    this.#problems = text;
    if (text) this.#errors.reportData('route', new RangeError(text));
    else this.#errors.clear('route');
  }
}

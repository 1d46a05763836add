import type { ReactiveController } from 'lit';
import type { ErrorPart } from '../../core/element/error-part.js';
import type { JsonSource } from '../../core/saving/json-source.js';
import { Localizer } from '../../core/element/localizer.js';
import { mustBe } from '../../services/errors/describe.js';
import { Blueprint } from '../../core/markup/blueprint.js';
import { finishPass } from '../../core/markup/nesting.js';
import { Pass } from '../../core/markup/pass.js';
import { mayRecurse } from '../../core/markup/recursion.js';
import { References } from '../../core/markup/references.js';
import { enclosingScopes } from '../../core/markup/scope.js';
import { identify, readItems, type Entries } from './entries.js';
import { ListView } from './list-view.js';
import type { CleatRepeat } from './repeat.js';

const NO_ITEMS: readonly unknown[] = Object.freeze([]);

/** Reads a repeat's inputs, keeps the last good state of each, and draws them. */
export class ListController implements ReactiveController {
  readonly #host: CleatRepeat;
  readonly #errors: ErrorPart;
  readonly #source: JsonSource;
  readonly #localizer: Localizer;
  readonly #references: References;
  #view: ListView | undefined;

  /** Checked only at the update, when `idKey` has been assigned too. */
  #given: unknown;
  #isFromSource = false;
  #isRefused = false;
  #accepted = NO_ITEMS;
  #entries: Entries = { items: [], keys: [] };
  #blueprint: Blueprint | undefined;
  #empty: Blueprint | undefined;
  #target: Element | undefined;

  constructor(host: CleatRepeat, errors: ErrorPart, source: JsonSource) {
    (this.#host = host).addController(this);
    this.#errors = errors;
    this.#source = source;
    this.#localizer = new Localizer(host, errors);
    this.#references = new References(host);
  }

  get items(): readonly unknown[] {
    return Array.isArray(this.#given) && !this.#isRefused ? this.#given : this.#accepted;
  }

  /** `isFromSource` is for the items of a JSON child or a URL, which every copy of the element has. */
  give(items: unknown, isFromSource = false): void {
    if (items === this.#given) return;
    this.#given = items;
    this.#isFromSource = isFromSource;
    this.#isRefused = false;
    this.#host.requestUpdate();
  }

  itemOf(node: Node | null): unknown {
    return this.#view?.itemOf(node);
  }

  hostDisconnected(): void {
    // The rows in its target leave with it.
    if (this.#target) this.#host.requestUpdate();
  }

  /** Brings the rows up to date. Returns what the host's parts must hold. */
  draw(): Node {
    const host = this.#host;
    if (this.#view?.isLost) this.#view = undefined;
    const view = (this.#view ??= new ListView(host));
    this.#isRefused = !this.#errors.attempt('items', () => this.#readItems());
    this.#errors.attempt('template', () => this.#readTemplates());
    this.#errors.attempt('for', () => this.#readTarget());
    this.#errors.attempt('draw', () => {
      const blueprint = this.#blueprint;
      const target = this.#target;
      if (!blueprint || (host.for && !target)) return;
      const classes = host.partClasses;
      const parent = enclosingScopes.get(host);
      const drawing = {
        ...this.#entries,
        shown: this.#filter(),
        blueprint,
        classes: classes.item,
        parent,
        host,
      };
      const parked = host.parked || (!host.isConnected && Boolean(target?.isConnected));
      const empty = this.#source.isLoading ? undefined : this.#empty;
      const pass = new Pass();
      pass.willChange(target ?? host);
      view.draw(drawing, { target, parked, empty, emptyClasses: classes.empty }, pass);
      finishPass(host, pass);
    });
    return view.content;
  }

  #readItems(): void {
    const { count, idKey } = this.#host;
    const items = readItems(this.#given, count);
    this.#entries = identify(items, this.#given == null ? 'id' : idKey || 'id', this.#entries.keys);
    this.#accepted = this.#given == null ? NO_ITEMS : items;
  }

  #readTemplates(): void {
    const host = this.#host;
    const { locale } = this.#localizer;
    const find = (given: unknown): HTMLTemplateElement | undefined =>
      this.#references.template(given);
    this.#references.watch(host, { childList: true });
    const item = find(host.template || host.querySelector(':scope > template:not([slot="empty"])'));
    const empty = find(host.querySelector(':scope > template[slot="empty"]'));
    this.#empty = empty && Blueprint.of(empty, { locale, hook: 'classes' });
    if (!item) return;
    const blueprint = Blueprint.of(item, { locale, hook: 'id', classes: host.partClasses.item });
    const isData = Array.isArray(this.#given) && !this.#isFromSource;
    const data = isData ? this.#accepted : undefined;
    const stamping = { markup: blueprint.markup, copies: this.#entries.items.length, data };
    if (mayRecurse(host, stamping)) this.#blueprint = blueprint;
  }

  #readTarget(): void {
    const id = this.#host.for;
    this.#target = id ? (this.#references.byId('for', id) ?? this.#target) : undefined;
  }

  #filter(): boolean[] | undefined {
    const { filter } = this.#host;
    if (filter == null) return undefined;
    if (typeof filter !== 'function') {
      throw mustBe('filter', 'a function', filter);
    }
    return Array.from(this.#entries.items, (item, index) => Boolean(filter(item, index)));
  }
}

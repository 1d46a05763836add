import type { ErrorPart } from '../element/error-part.js';
import { ContentWatcher } from './content-watcher.js';
import { isField, type Field } from './fields.js';
import type { FormHost } from './host.js';
import { OFF_ROUTE, syncDisabled } from './out-of-play.js';
import { emptyOutline, MAIN, readOutline, type Outline, type Section } from './outline.js';
import type { Pager } from './pager.js';
import { ROW } from './row-group.js';
import { Rules } from './rules/rules.js';

/** Keeps a form's sections, its rules and its fields' `disabled` in line with what is in it. */
export class Content {
  outline: Outline;
  /** How often a morph has put the server's markup back. */
  rewrites = 0;
  /** Set by an element that has pages. */
  pager: Pager | undefined;
  readonly rules: Rules;
  readonly watcher: ContentWatcher;

  readonly #host: FormHost;
  #byName = new Map<string, Section>();
  #wasRewritten = false;

  constructor(host: FormHost, errors: ErrorPart) {
    this.#host = host;
    this.outline = emptyOutline(host);
    this.watcher = new ContentWatcher(host);
    this.rules = new Rules(host, errors, (...args) => this.pager?.canRead(...args) ?? true);
    host.onRewrite(() => (this.#wasRewritten = true));
    this.watcher.listen(() => this.isRewritten && this.invalidate());
  }

  /** The name of the section on show. */
  get current(): string {
    return this.pager?.current ?? MAIN;
  }

  /** The pages that are in play. */
  get route(): readonly string[] {
    return this.pager?.route ?? [];
  }

  get main(): Section {
    return this.outline.sections[0];
  }

  /** The sections, without a page whose name another has. */
  get sections(): Section[] {
    return this.outline.sections.filter((it) => this.get(it.name) === it);
  }

  /** The fields of the sections that are in play. */
  get fields(): Field[] {
    return this.outline.fields.filter((field) => !field.closest(`[${OFF_ROUTE}]`));
  }

  /** Whether a morph has put the server's markup back, and nothing has been read since. */
  get isRewritten(): boolean {
    return this.pager?.isRewritten ?? this.#wasRewritten;
  }

  get(name: string): Section | undefined {
    return name === MAIN ? this.main : this.#byName.get(name);
  }

  /** The section that a node is in, unless that is a page off the route. */
  sectionOf(node: Node): Section | undefined {
    const page = this.outline.sections.slice(1).find(({ element }) => element.contains(node));
    if (!page) return this.main;
    return page.element.hasAttribute(OFF_ROUTE) ? undefined : page;
  }

  /**
   * The fields that a key pressed on `target` may have changed. Other pages and other rows are left
   * out, which keeps a keystroke's cost the same in a longer form.
   */
  fieldsNear(target: Element): readonly Field[] {
    const onShow = [...new Set([this.main, this.get(this.current) ?? this.main])];
    if (!(target instanceof Element) || !this.#host.contains(target))
      return onShow.flatMap((it) => it.fields);
    const inRow = [...(target.closest(ROW)?.querySelectorAll<Field>('*') ?? [])];
    const { sectionOfField } = this.outline;
    return onShow
      .flatMap((it) => it.outsideRows)
      .concat(inRow.filter((it) => sectionOfField.has(it) && isField(it)));
  }

  /** Has everything read again, for a change that no observer sees. */
  invalidate(): void {
    this.watcher.invalidate();
  }

  noteEdit(field: Field): void {
    const changed = this.watcher.ignoring(() => this.rules.noteEdit(field));
    if ([field, ...changed].some((it) => this.pager?.decides(it))) this.refresh();
  }

  /** Reads the content and the answers again, since a script may change them without an event. */
  refresh(): void {
    const { isRewritten } = this;
    if (isRewritten) this.rewrites++;
    this.#wasRewritten = false;
    const isNew = this.watcher.takeChange() || isRewritten;
    if (isNew) this.#read();
    this.rules.updateConditions();
    const showRoute = this.pager?.findRoute(isNew);
    if (isNew && !this.pager) this.syncPlay();
    this.watcher.ignoreOwnChanges();
    this.rules.updateRules();
    showRoute?.();
  }

  /** Disables the fields that are out of play. Call it when pages have joined or left the route. */
  syncPlay(): void {
    syncDisabled(this.outline.controls);
    this.rules.syncRadios();
    this.rules.updateConditions();
  }

  #read(): void {
    const pages = this.pager?.readPages() ?? [];
    // Enable again the fields that the form disabled and that have since left it.
    syncDisabled(this.outline.controls);
    const known = this.#byName;
    this.outline = readOutline(this.#host, pages);
    this.rules.read(this.outline.fields);
    this.#byName = new Map();
    for (const page of this.outline.sections.slice(1)) {
      // Of two pages with one name, the one that had it first keeps it.
      if (!this.get(page.name) || known.get(page.name)?.element === page.element) {
        this.#byName.set(page.name, page);
      }
    }
  }
}

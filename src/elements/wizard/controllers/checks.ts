import type { ErrorPart } from '../../../core/element/error-part.js';
import { kindOf } from '../../../services/errors/describe.js';
import type { UserError } from '../../../services/errors/user-error.js';
import { editableNamed, type FieldErrors } from '../../../core/form/field-errors.js';
import { isInvalid } from '../../../core/form/validity.js';
import type { Field } from '../../../core/form/fields.js';
import type { Pages } from './pages.js';
import type { RenderedErrors } from './rendered-errors.js';
import type { Summary } from './summary.js';

/** A server's errors by field name. */
export type ServerErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;

const SERVER = 'server';

function readServerErrors(errors: ServerErrors): [name: string, message: string][] {
  if (kindOf(errors) !== 'an object') {
    throw new TypeError(`showErrors() takes texts by field name, not ${kindOf(errors)}.`);
  }
  return Object.entries(errors).flatMap(([name, given]) => {
    const texts = [given ?? []].flat();
    if (texts.some((text) => typeof text !== 'string')) {
      throw new TypeError(`showErrors(): the error of "${name}" must be a text or array of texts.`);
    }
    const message = texts.join('\n');
    return message ? [[name, message]] : [];
  });
}

/** Decides whether pages are valid, and shows what is wrong with those that are not. */
export class Checks {
  readonly #pages: Pages;
  readonly #fieldErrors: FieldErrors;
  readonly #rendered: RenderedErrors;
  readonly #errors: ErrorPart;
  readonly #summary: Summary;
  /** The page of the field that the last `cleat-check` refused. */
  #objectedOn: string | undefined;

  constructor(
    pages: Pages,
    fieldErrors: FieldErrors,
    rendered: RenderedErrors,
    errors: ErrorPart,
    summary: Summary,
  ) {
    this.#summary = summary;
    this.#rendered = rendered;
    this.#pages = pages;
    this.#fieldErrors = fieldErrors;
    this.#errors = errors;
  }

  /** The pages that show an error. */
  get invalidPages(): Set<string | undefined> {
    const { pageOfField } = this.#pages.outline;
    const marked = this.#fieldErrors.fields.map((field) => pageOfField.get(field)?.name);
    return new Set([...this.#rendered.pages, ...marked]);
  }

  readonly isValid = (page: string): boolean => !this.#fieldsOf(page).some(isInvalid);

  /** The first page on the route that is not valid. */
  firstBadPage(): string | undefined {
    return this.#pages.route.find((page) => !this.isValid(page));
  }

  /** Marks a page's bad fields, and returns the first. */
  mark(page: string): Field | undefined {
    return this.#fieldErrors.check(this.#fieldsOf(page));
  }

  /** Clears a guard's errors from a page, before the guard runs again. */
  unmark(page: string): void {
    this.#objectedOn = undefined;
    if (this.#fieldErrors.fields.length > 0) this.mark(page);
  }

  /** Focuses the first field of a page that has a message. */
  focusMarked(page: string): void {
    const marked = new Set(this.#fieldErrors.fields);
    const first = this.#fieldsOf(page).find((field) => marked.has(field));
    if (first && page === this.#pages.current) this.#summary.focus(first);
  }

  /** Shows a page with its bad fields marked, if it has any, and focus on the first. */
  showFaults(page: string): void {
    this.#pages.show(page, 'fault');
    const first = this.mark(page);
    if (first) this.#summary.focus(first);
  }

  /** Whether every page on the route is valid. If not, it shows the first that is not. */
  passesRoute(): boolean {
    const bad = this.firstBadPage();
    const { generalProblem } = this.#pages.rules;
    if (bad !== undefined) this.showFaults(bad);
    else if (generalProblem) this.#errors.showUser(generalProblem);
    return bad === undefined && !generalProblem;
  }

  /** Shows an error beside its field. Returns `false` if there is no such field. */
  showUserError({ field, message }: UserError): boolean {
    const fields = editableNamed(this.#pages.fields, field!);
    if (fields.length === 0) return false;
    this.#fieldErrors.show(fields, message, 'guard');
    this.#reveal(fields[0]);
    return true;
  }

  /** Marks the field that a page's check refused, unless that field is on a later page. */
  markUserError({ field, message }: UserError, page: string): boolean {
    const { route, outline } = this.#pages;
    const pageOf = (it: Field): string => outline.pageOfField.get(it)?.name ?? page;
    const fields = editableNamed(this.#pages.fields, field!).filter(
      (it) => route.indexOf(pageOf(it)) <= route.indexOf(page),
    );
    if (fields.length === 0) return false;
    this.#fieldErrors.show(fields, message, 'guard');
    this.#objectedOn = pageOf(fields[0]);
    return true;
  }

  /**
   * The page to stop on after this page's check refused: that of the field it named, or else this
   * one.
   */
  refusedOn(page: string): string {
    return this.#objectedOn ?? page;
  }

  showServerErrors(errors: ServerErrors): void {
    const entries = readServerErrors(errors);
    this.clear();
    const onRoute = this.#pages.fields;
    const general: string[] = [];
    for (const [name, message] of entries) {
      const fields = editableNamed(onRoute, name);
      if (fields.length > 0) this.#fieldErrors.show(fields, message, SERVER);
      else general.push(message);
    }
    if (general.length > 0) this.#errors.showUser(general.join('\n'), SERVER);

    const marked = new Set(this.#fieldErrors.fields);
    const inOrder = [...this.#pages.onRoute.flatMap((page) => page.fields), ...onRoute];
    const first = inOrder.find((field) => marked.has(field));
    if (first) this.#reveal(first);
  }

  clear(): void {
    this.#rendered.clear();
    this.#fieldErrors.clear();
    this.#errors.clear(SERVER);
  }

  #fieldsOf(page: string): readonly Field[] {
    return this.#pages.get(page)?.checked ?? [];
  }

  #reveal(field: Field): void {
    const page = this.#pages.pageOf(field);
    if (page) this.#pages.show(page.name, 'fault');
    this.#summary.focus(field);
  }
}

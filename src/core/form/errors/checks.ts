import { kindOf } from '../../../services/errors/describe.js';
import type { UserError } from '../../../services/errors/user-error.js';
import type { ErrorPart } from '../../element/error-part.js';
import type { Content } from '../content.js';
import { isField, type Field } from '../fields.js';
import type { FormHost } from '../host.js';
import { labelOfGroup } from '../labels.js';
import { UNMET } from '../out-of-play.js';
import { MAIN } from '../outline.js';
import { commitTypedNumbers } from '../typed-numbers.js';
import { isInvalid } from '../validity.js';
import { editableNamed, FieldErrors } from './field-errors.js';
import type { RenderedError, RenderedErrors } from './rendered-errors.js';
import { Summary } from './summary.js';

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

/** Decides whether sections are valid, and shows what is wrong with those that are not. */
export class Checks {
  readonly fieldErrors: FieldErrors;
  readonly summary: Summary;

  readonly #host: FormHost;
  readonly #content: Content;
  readonly #rendered: RenderedErrors;
  readonly #errors: ErrorPart;

  constructor(host: FormHost, content: Content, rendered: RenderedErrors, errors: ErrorPart) {
    this.#host = host;
    this.#content = content;
    this.#rendered = rendered;
    this.#errors = errors;
    this.fieldErrors = new FieldErrors(host);
    this.summary = new Summary(host, content, this.fieldErrors, rendered);
  }

  /** The sections that show an error. */
  get invalidSections(): Set<string | undefined> {
    const { sectionOfField } = this.#content.outline;
    const marked = this.fieldErrors.fields.map((field) => sectionOfField.get(field)?.name);
    return new Set([...this.#rendered.list.map(({ section }) => section), ...marked]);
  }

  readonly isValid = (section: string): boolean => {
    commitTypedNumbers(this.#host);
    return !this.#fieldsOf(section).some(isInvalid);
  };

  /** Marks a section's bad fields, and returns the first. */
  mark(section: string): Field | undefined {
    commitTypedNumbers(this.#host);
    this.#checkNames(section);
    return this.fieldErrors.check(this.#fieldsOf(section));
  }

  /** Focuses the first field of a section that has a message. */
  focusMarked(section: string): void {
    const marked = new Set(this.fieldErrors.fields);
    const first = this.#fieldsOf(section).find((field) => marked.has(field));
    if (first && section === this.#content.current) this.summary.focus(first);
  }

  /** Shows a section with its bad fields marked, if it has any, and focus on the first. */
  showFaults(section: string): void {
    if (section !== MAIN) this.#content.pager?.showFault(section);
    const first = this.mark(section);
    if (first) this.summary.focus(first);
  }

  /** Whether every section in play is valid. If not, it shows the first that is not. */
  passes(): boolean {
    commitTypedNumbers(this.#host);
    this.#content.refresh();
    const { route, current, rules } = this.#content;
    const bad = [...route, MAIN].find((section) => !this.isValid(section));
    this.showFaults(bad ?? current);
    if (bad) this.mark(MAIN);
    if (bad === undefined && rules.generalProblem) this.#errors.showUser(rules.generalProblem);
    return bad === undefined && !rules.generalProblem;
  }

  /** Shows an error beside its field. Returns `false` if there is no such field. */
  showUserError({ field, message }: UserError): boolean {
    const fields = editableNamed(this.#content.fields, field!);
    if (fields.length === 0) return false;
    this.fieldErrors.show(fields, message, 'guard');
    this.#reveal(fields[0]);
    return true;
  }

  showServerErrors(errors: ServerErrors): void {
    const entries = readServerErrors(errors);
    const content = this.#content;
    this.clear();
    const { fields } = content;
    const general: string[] = [];
    for (const [name, message] of entries) {
      const named = editableNamed(fields, name);
      if (named.length > 0) this.fieldErrors.show(named, message, SERVER);
      else general.push(message);
    }
    if (general.length > 0) this.#errors.showUser(general.join('\n'), SERVER);
    this.summary.general = general;

    const marked = new Set(this.fieldErrors.fields);
    const inOrder = [...content.route, MAIN].flatMap((name) => content.get(name)!.fields);
    const first = inOrder.find((field) => marked.has(field));
    if (first) this.#reveal(first);
    else if (general.length > 0) this.summary.focus(undefined);
  }

  /** Leads to the errors that a server has rendered, once their page is on show. */
  showRendered(faults: readonly RenderedError[]): void {
    // With errors that a false condition hides, the form would fail for no visible reason.
    const unseen = faults.filter(({ element }) => element.closest(`[${UNMET}]`));
    const texts = unseen.map(({ element }) =>
      isField(element) ? labelOfGroup([element]) : element.textContent.trim(),
    );
    if (texts.length > 0) this.#errors.showUser([...new Set(texts)].join('\n'));
    const onShow = faults.filter(({ section }) => [MAIN, this.#content.current].includes(section));
    // A page can show its fields only once the element has rendered.
    this.summary.focusAfterUpdate(onShow.flatMap((it) => it.fields)[0]);
  }

  clear(): void {
    this.#rendered.clear();
    this.fieldErrors.clear();
    this.summary.general = [];
    this.#errors.clear(SERVER);
  }

  #fieldsOf(section: string): readonly Field[] {
    return this.#content.get(section)?.checked ?? [];
  }

  #checkNames(section: string): void {
    const content = this.#content;
    const pages = content.pager?.conditionsAfter(section) ?? [];
    content.rules.checkNames(
      (element) => [MAIN, section].includes(content.sectionOf(element)?.name as string),
      pages.map(([page, source]) => [`The when of the page "${page}"`, source]),
    );
  }

  #reveal(field: Field): void {
    const page = this.#content.sectionOf(field)?.name;
    if (page) this.#content.pager?.showFault(page);
    this.summary.focus(field);
  }
}

import { answerOf, restoreAnswer } from '../../core/form/answers.js';
import type { FormController } from '../../core/form/controller.js';
import { reportEdit } from '../../core/form/events.js';
import { belongsTo, isHiddenInput, isToken, nameOf, type Field } from '../../core/form/fields.js';
import type { FormHost } from '../../core/form/host.js';
import { rowGroupsIn } from '../../core/form/row-group.js';
import type { InnerFlows } from './inner-flows.js';

const CONTROLS =
  'input:not([type=hidden], [type=button]), select, textarea, button:not([type=button])';

/** Returns a function that gives a field the answer that it has now. */
function remember(field: Field): () => void {
  if (!(field instanceof HTMLInputElement) || field.type !== 'file') {
    const answer = answerOf([field]);
    return () => restoreAnswer([field], answer);
  }
  const files = [...field.files!];
  return () => {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    field.files = transfer.files;
    reportEdit(field);
  };
}

/** What `reset-on-open` does, and what Cancel gives back to a larger form. */
export class FreshStart {
  readonly #host: FormHost;
  readonly #form: FormController;
  readonly #flows: InnerFlows;
  /** The hidden inputs' values at the last opening. A browser keeps no default for them. */
  #hidden = new Map<Field, { before: unknown; atClose?: unknown }>();
  /** Each gives back something that a form around the dialog held before it opened. */
  #undo: (() => void)[] = [];

  constructor(host: FormHost, form: FormController, flows: InnerFlows) {
    this.#host = host;
    this.#form = form;
    this.#flows = flows;
  }

  /** @param isRendered - Whether the server rendered it open, with values that must stay. */
  opened(isRendered: boolean): void {
    const [isInFlow, isAccepted] = [this.#flows.contains, this.#isAccepted];
    for (const [field, { before, atClose }] of this.#hidden) {
      // One that has been set since the dialog closed is meant for this opening.
      if (field.value === atClose) field.value = before;
    }
    if (!isRendered) {
      this.#flows.startAfresh(true);
      this.#form.startAfresh((element) => isInFlow(element) || isAccepted(element));
    }
    this.#rememberAccepted();
    const { fields } = this.#form.content.outline;
    // A token that a script has renewed must not go back to the old one.
    const hidden = fields.filter(
      (it) => isHiddenInput(it) && !isToken(nameOf(it)) && !isAccepted(it),
    );
    this.#hidden = new Map(hidden.map((field) => [field, { before: field.value }]));
  }

  /** Without `reset-on-open`, it keeps what was typed, unless the rest of a form could send that. */
  openedAsItWas(): void {
    const host = this.#host;
    const controls = host.closest('form')?.querySelectorAll(CONTROLS) ?? [];
    if ([...controls].some((it) => !host.contains(it))) this.#rememberAccepted();
  }

  /** A form around the dialog must not send what was typed in it and then cancelled. */
  closed(isCancelled: boolean): void {
    for (const undo of this.#undo.splice(0)) if (isCancelled) undo();
    for (const [field, values] of this.#hidden) values.atClose = field.value;
  }

  /** Whether a larger form sends it, so that it is about the same record each time. */
  readonly #isAccepted = (element: Element): boolean => {
    const outer = this.#host.send === 'fetch' ? null : this.#host.closest('form');
    return !!outer && element.closest('form') === outer && !this.#flows.contains(element);
  };

  #rememberAccepted(): void {
    const [host, isAccepted] = [this.#host, this.#isAccepted];
    const { fields } = this.#form.content.outline;
    const groups = [...rowGroupsIn(host)].filter((it) => isAccepted(it) && belongsTo(host, it));
    const rowsOf = groups.map((group) => {
      const places = group.allRows.map(({ element, removal }) => ({ element, removal }));
      return () => {
        group.arrange(places);
        group.dispatchEvent(new Event('change', { bubbles: true }));
      };
    });
    this.#undo = [
      ...rowsOf,
      ...fields.filter((it) => isAccepted(it) && !isToken(nameOf(it))).map(remember),
    ];
  }
}

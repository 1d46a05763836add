import { formsetHooks } from '../../../core/hooks/formset.js';
import { wizardHooks as hooks } from '../../../core/hooks/wizard.js';
import { fieldsCommands } from '../commands/fields.js';
import { formsetCommands } from '../commands/formset.js';
import { textsOf, type Field } from '../field-plan.js';
import { enter } from '../fill.js';
import { Failure, found } from '../outcome.js';
import type { Call } from '../protocol.js';
import { Subject } from '../subject.js';
import { fireEditEvents } from '../typing.js';
import { isShown } from '../uncover.js';
import { textOf } from '../wording.js';
import { answerOf, type Candidate } from './candidates.js';
import { Conditions } from './conditions.js';
import { attach } from './files.js';
import {
  fieldsIn,
  nameOfField,
  pagesOf,
  questionsAmong,
  summariesAbove,
  type PageElement,
  type Question,
} from './questions.js';

export type Wizard = Subject<Element & { page: string; values: Record<string, unknown> }>;

/** Why a page was not passed. */
export interface Refusal {
  reason: string;
  /** The fields that have a message. */
  names: string[];
}

type FormsetHost = Parameters<typeof formsetCommands.add>[0]['host'] & {
  validity?: ValidityState;
};

const INTERRUPTED: Call = { method: 'exploreInterrupted', args: [] };

/** Files have no JSON, so they go by name. */
export const textOfValue = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, it: Partial<File> | null) => it?.name ?? it);

/** Answers and moves through a wizard as a person does, and checks each move. */
export class Walker {
  readonly #wizard: Wizard;

  constructor(wizard: Wizard) {
    this.#wizard = wizard;
    wizard.run.afterPageLoad = INTERRUPTED;
  }

  get page(): string {
    return this.#wizard.host.page;
  }

  get steps(): string[] {
    return this.#wizard.own(hooks.step).map(({ dataset }) => dataset.page!);
  }

  get questions(): Question[] {
    const fields = [...fieldsIn(this.#pageElement), ...this.#fieldsOutsidePages];
    return questionsAmong(fields, this.#wizard.host);
  }

  /** Those that decide the route are answered with the first page, unless they could hide it. */
  get #fieldsOutsidePages(): Field[] {
    const { host } = this.#wizard;
    const [[name, first]] = pagesOf(host);
    if (name !== this.page || first.when) return [];
    const fields = [...host.children]
      .filter(({ localName }) => localName !== 'cleat-wizard-page')
      .flatMap(fieldsIn)
      .filter((field) => !host.contains(field.closest('cleat-wizard-page')));
    if (fields.length === 0) return [];
    const conditions = new Conditions(host);
    return fields.filter((field) => conditions.decidesRoute(nameOfField(field)));
  }

  /** The pages' settings, which only a script changes. */
  get outline(): string {
    const pages = [...pagesOf(this.#wizard.host)];
    return JSON.stringify(pages.map(([name, it]) => [name, it.when, it.skip, it.next, it.final]));
  }

  get #pageElement(): PageElement {
    return pagesOf(this.#wizard.host).get(this.page)!;
  }

  /** A wizard goes on as if a broken rule were not there, so its routes are not the author's. */
  refuseBrokenRules({ problems }: Conditions): void {
    const errors = this.#wizard.own(hooks.error).filter(({ dataset }) => dataset.kind === 'data');
    const [problem] = [...problems, ...errors.map(textOf)];
    if (problem) throw new Failure(problem);
  }

  /** Opens each closed `<details>` around a question. */
  async unfold({ name, fields }: Question): Promise<void> {
    for (const summary of new Set(fields.flatMap(summariesAbove))) {
      await this.#wizard.click(`the <summary> above the field "${name}"`, () => found(summary));
    }
  }

  async answer({ id, name, fields }: Question, { answer, files }: Candidate): Promise<void> {
    // The page may have drawn its fields afresh.
    const current = (): Field[] => this.questions.find((it) => it.id === id)?.fields ?? fields;
    const held = answerOf({ id, name, fields: current() });
    if (textOfValue(textsOf(held)) === textOfValue(textsOf(answer))) return;
    await this.unfold({ id, name, fields: current() });
    if (files) {
      attach(current()[0], files);
    } else if (answer === '' && current()[0].type === 'radio') {
      // A person could clear a radio only by starting again, which would lose the search's
      // progress.
      const chosen = current().find(({ checked }) => checked)!;
      chosen.checked = false;
      fireEditEvents(chosen);
    } else {
      // A made-up answer may not suit the field's mask, and the search goes by what the field holds.
      await enter(
        this.#wizard,
        `the field "${name}"`,
        answer === '' && current()[0].matches('cleat-tree, cleat-table') ? [] : answer,
        () => found({ fields: current(), names: [name] }),
        INTERRUPTED,
      );
      // Its `change` must not come in the middle of the click on Next.
      if (current()[0].matches(':focus')) current()[0].blur();
    }
    await this.#wizard.settle();
  }

  /** Gives each formset the rows that it needs. That is at least `least`, if it has room. */
  async addRows(least: (formset: Element) => number): Promise<void> {
    const { run, name } = this.#wizard;
    const needsRow = (host: FormsetHost): boolean =>
      (host.validity?.valid === false || host.rows.length < least(host)) &&
      [...host.querySelectorAll(`.${formsetHooks.add}:enabled`)].some(isShown);
    const formsets = (): FormsetHost[] => [
      ...this.#pageElement.querySelectorAll<FormsetHost>('cleat-formset:not(:disabled)'),
    ];
    for (let host; (host = formsets().find(needsRow));) {
      await formsetCommands.add(new Subject(run, `a formset in ${name}`, host));
      run.afterPageLoad = INTERRUPTED;
    }
  }

  /** On the last page, returns why Finish cannot be pressed, if it cannot. */
  withoutFinish(): Refusal | undefined {
    const finish = this.#wizard.own(hooks.finish).find(isShown);
    const problem = `The last page, "${this.page}", has no Finish`;
    if (!finish) throw new Failure(`${problem}.`);
    if (finish.matches(':disabled')) return { reason: `${problem} that is enabled.`, names: [] };
    const open = this.questions.flatMap(({ fields }) => fields);
    const stuck = fieldsIn(this.#pageElement).find(
      (it) =>
        it.matches(':is(input, select, textarea):invalid') &&
        !it.form?.noValidate &&
        it.closest('cleat-wizard, cleat-dialog') === this.#wizard.host &&
        !open.some((other) => other === it || (other.name && other.name === it.name)),
    );
    if (!stuck) return undefined;
    const reason = `${problem} that works: "${nameOfField(stuck)}" is invalid, and nobody can reach it.`;
    return { reason, names: [] };
  }

  async next(): Promise<Refusal | undefined> {
    const { page: from, steps } = this;
    const expected = steps[steps.indexOf(from) + 1];
    const problem = `Could not get past the page "${from}".`;
    if (!this.#wizard.own(hooks.next).some((it) => isShown(it) && !it.matches(':disabled'))) {
      return { reason: `${problem} Next is disabled or hidden.`, names: [] };
    }
    await this.#clickNext();
    if (this.page === expected) return undefined;
    if (this.page !== from) {
      throw new Failure(
        `Next on "${from}" led to "${this.page}", but the steps showed "${expected}".`,
      );
    }
    if (this.#wizard.host.hasAttribute('data-blocked')) {
      throw new Failure(`${problem} It waits for an answer in a dialog.`);
    }
    const byField = Object.entries(await fieldsCommands.fieldErrors(this.#wizard));
    const errors = await fieldsCommands.errors(this.#wizard);
    const shown = byField.filter(([, message]) => errors.includes(message));
    const messages = [
      ...shown.map(([name, message]) => `"${name}": ${message}`),
      ...errors.filter((it) => !shown.some(([, message]) => message === it)),
    ];
    const reason = `${problem} ${messages.join(' ') || 'It shows no error.'}`;
    return { reason, names: shown.map(([name]) => name) };
  }

  async back(): Promise<void> {
    const { page: from, steps } = this;
    const expected = steps[steps.indexOf(from) - 1];
    await this.#wizard.clickPart([hooks.back]);
    if (this.page !== expected) {
      throw new Failure(`Back on "${from}" led to "${this.page}", and not to "${expected}".`);
    }
  }

  /**
   * Next and Finish are the same button. If a script turns it into Finish meanwhile, the click is
   * stopped.
   */
  async #clickNext(): Promise<void> {
    const { host } = this.#wizard;
    const stopFinish = (event: Event): void => {
      if ((event.target as Element).closest(`.${hooks.finish}`)) event.stopPropagation();
    };
    host.addEventListener('click', stopFinish, { capture: true, once: true });
    try {
      await this.#wizard.clickPart([hooks.next]);
    } finally {
      host.removeEventListener('click', stopFinish, { capture: true });
    }
  }
}

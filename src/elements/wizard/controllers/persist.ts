import { answerOf, restoreAnswer, storableGroups } from '../../../core/form/answers.js';
import { nameOf, type Field } from '../../../core/form/fields.js';
import { rowGroupsIn } from '../../../core/form/row-group.js';
import { createLogger } from '../../../services/log/logger.js';
import type { Page } from '../outline.js';
import { parseSavedState, stringifySavedState, type PageAnswers } from '../saved-state.js';
import type { CleatWizard } from '../wizard.js';
import type { Pages } from './pages.js';

/** Saves the page and the answers as they change, and puts them back. */
export class Persist {
  /** Whether the edits that are being reported are a restored answer's. */
  isRestoring = false;

  readonly #host: CleatWizard;
  readonly #pages: Pages;
  /** What was last saved, so that a keystroke reads one page again and not all of them. */
  #answers = new Map<string, PageAnswers>();
  /** Saved answers whose page, field or option has not arrived yet. */
  #unplaced = new Map<string, PageAnswers>();
  /** The field whose `input` has come, and whose `change` has not. */
  #typingIn: Field | undefined;

  constructor(host: CleatWizard, pages: Pages) {
    this.#host = host;
    this.#pages = pages;
  }

  /** Reads the saved state, for `restore()` to put back. Returns the page that it was on. */
  load(): string | undefined {
    const saved = parseSavedState(this.#use((storage, key) => storage.getItem(key)) ?? null);
    this.#unplaced = saved?.answers ?? new Map();
    return saved?.page;
  }

  /** Gives saved answers to the fields that are there by now. */
  restore(): void {
    if (this.isRestoring) return;
    this.isRestoring = true;
    for (const [page, answers] of this.#unplaced) {
      if (answers.size === 0 || !this.#restoreRows(page, answers)) continue;
      for (const [name, group] of storableGroups(this.#pages.get(page)?.fields ?? [])) {
        const answer = answers.get(name);
        if (answer && restoreAnswer(group, answer)) answers.delete(name);
      }
    }
    this.isRestoring = false;
  }

  /** Typing is reported again when focus leaves, which must not bring back a deleted state. */
  noteEdit(field: Field, type: string): void {
    const isRepeat = type === 'change' && field === this.#typingIn;
    this.#typingIn = type === 'input' ? field : undefined;
    if (!isRepeat || this.#answers.size > 0) this.save(field);
  }

  /** Saves at once, so that no reload can come too soon. `typedIn` is all that has changed. */
  save(typedIn?: Field): void {
    if (!this.#host.persist || this.isRestoring) return;
    const { outline, current } = this.#pages;
    const page = typedIn && outline.pageOfField.get(typedIn);
    if (page) this.#unplaced.get(page.name)?.delete(nameOf(typedIn));
    if (page && this.#answers.size > 0) {
      this.#readPage(page);
    } else {
      this.#answers = new Map(this.#unplaced);
      for (const { name } of outline.pages) this.#readPage(this.#pages.get(name)!);
    }
    const text = stringifySavedState({ page: current, answers: this.#answers });
    this.#use((storage, key) => storage.setItem(key, text));
  }

  /** Deletes the saved state. */
  forget(): void {
    this.#answers.clear();
    this.#unplaced.clear();
    this.#use((storage, key) => storage.removeItem(key));
  }

  /** Rows come before answers, as they decide the fields' names. `false` if it is too soon. */
  #restoreRows(page: string, answers: PageAnswers): boolean {
    const element = this.#pages.get(page)?.element;
    if (!element) return false;
    for (const group of rowGroupsIn(element)) {
      const name = group.layout?.[0] ?? '';
      const rows = answers.get(name);
      if (!answers.delete(name)) continue;
      group.restoreLayout(rows);
      this.#pages.refresh();
    }
    return !element.querySelector('cleat-formset:not(:defined)');
  }

  #readPage({ name, fields, element }: Page): void {
    const answers: PageAnswers = new Map();
    for (const { layout } of rowGroupsIn(element)) if (layout) answers.set(...layout);
    for (const [field, group] of storableGroups(fields)) answers.set(field, answerOf(group));
    for (const [field, answer] of this.#unplaced.get(name) ?? []) answers.set(field, answer);
    this.#answers.set(name, answers);
  }

  #use<Result>(act: (storage: Storage, key: string) => Result): Result | undefined {
    const { persist, storage, localName } = this.#host;
    try {
      return persist
        ? act(storage === 'local' ? localStorage : sessionStorage, persist)
        : undefined;
    } catch (error) {
      // The answers are still on screen, so this is nothing to trouble the user with.
      createLogger(localName).warn('storage is full or blocked', (error as Error).name);
      return undefined;
    }
  }
}

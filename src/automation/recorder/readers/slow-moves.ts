import type { Journal } from '../journal.js';
import type { Call } from '../steps.js';

const pageOf = (wizard: Element | null): unknown => wizard && Reflect.get(wizard, 'page');

/**
 * Follows a wizard's move while a guard delays it. An edit meanwhile keeps the wizard on its page.
 * A test would wait for the guard and move on, so the move is taken out of the recording.
 */
export class SlowMoves {
  readonly #journal: Journal;
  #move: { wizard: Element; from: unknown; call: Call; isCancelled?: boolean } | undefined;
  #pageAtInput: unknown;

  constructor(journal: Journal) {
    this.#journal = journal;
  }

  /** Call at each click and key, before the page has it. */
  noteInput(target: Element): void {
    this.#forgetIfEnded();
    this.#pageAtInput = pageOf(target.closest('cleat-wizard'));
  }

  follow(wizard: Element, call: Call): void {
    if (!['next', 'goTo'].includes(call.method)) return;
    this.#move = { wizard, from: this.#pageAtInput, call };
  }

  /** The call whose move this wizard is still busy with. */
  pendingIn(wizard: Element): Call | undefined {
    return this.#move?.wizard === wizard ? this.#move.call : undefined;
  }

  noteEdit(field: Element): void {
    this.#forgetIfEnded();
    const move = this.#move;
    if (move?.wizard !== field.closest('cleat-wizard, cleat-dialog')) return;
    move.isCancelled = true;
    this.#journal.cancel(move.call, move.wizard);
  }

  notePageChange(wizard: Element): void {
    if (this.#move?.wizard !== wizard) return;
    // The edit was undone in time, or was not to an answer.
    if (this.#move.isCancelled) this.#journal.add(this.#move.call);
    this.#move = undefined;
  }

  #forgetIfEnded(): void {
    if (!this.#move) return;
    const { wizard, from } = this.#move;
    if (wizard.hasAttribute('data-ready') || pageOf(wizard) !== from) this.#move = undefined;
  }
}

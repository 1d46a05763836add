import { createRef } from 'lit/directives/ref.js';
import type { CleatElement } from '../../core/element/cleat-element.js';
import { isComposing } from '../../core/form/events.js';
import type { Aim } from '../tree/features/picking.js';
import type { Choice } from './choice.js';
import type { List } from './list.js';
import { Popup } from './popup.js';

/** These move in the list, unless there is a text to move in. */
const SHARED_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** The source of the error that says why an early Enter chose nothing. */
const SEARCH = 'search';

/** An Enter that came before the rows of its search. */
interface EarlyEnter {
  search: string;
  event: KeyboardEvent;
  /** Whether the person has since left the field, or begun another search. */
  isLeftBehind?: boolean;
}

interface Host extends CleatElement {
  readonly multiple: boolean;
  readonly isDisabled: boolean;
}

/** Turns typing, keys and clicks in the field into a search, a move in the list or a choice. */
export class Combobox {
  readonly input = createRef<HTMLInputElement>();
  readonly popup: Popup;
  /** What has been typed. While there is nothing, the input shows the chosen item's label. */
  search: string | undefined;

  readonly #host: Host;
  readonly #list: List;
  readonly #choice: Choice;
  /** Whether the label has been deleted with nothing typed since, which empties the field. */
  #isErasing = false;
  #hasTyped = false;
  /** Set while a choice is made for an Enter that the person has left behind. */
  #isChoosingLate = false;
  /** The list shows the search of the first of these, until it has chosen its match. */
  #waiting: EarlyEnter[] = [];

  constructor(host: Host, list: List, choice: Choice) {
    this.#host = host;
    this.#list = list;
    this.#choice = choice;
    this.popup = new Popup(host, () => this.#leave());
  }

  /** Whether a person has made a choice that waits for the server. */
  get isWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  /** Opens the list on the chosen item. `aim` says which row is active if there is none. */
  open(aim: Aim = 'chosen'): void {
    if (this.#host.isDisabled || this.popup.isOpen) return;
    const { tree, picker } = this.#list;
    this.popup.isOpen = true;
    picker.aimAt(aim);
    picker.locateAgain();
    tree.runtime.errors.clear(SEARCH);
    const [id] = this.#choice.ids;
    // An id that no source can locate leaves the list at its top.
    const mayBeUnloaded = id !== undefined && (this.#list.isLoading || !tree.getItem(id));
    if (mayBeUnloaded) tree.reveal(id).catch(() => {});
    this.#list.follow();
  }

  /** Closes the list, and drops the search and any choice that waits for it. */
  close(): void {
    const wasWaiting = this.isWaiting;
    this.#waiting = [];
    if (wasWaiting || this.popup.isOpen || this.search !== undefined) this.#hide();
  }

  /** Call when the one item of a field that is not `multiple` has been picked. */
  notePick(): void {
    if (!this.#isChoosingLate) this.close();
  }

  /** Call when a person has changed the choice, so that the next word starts another search. */
  noteChoice(): void {
    if (this.search && !this.#isChoosingLate) this.input.value?.select();
  }

  clear(): void {
    this.close();
    this.#list.picker.clear();
  }

  readonly onBeforeInput = ({ inputType, isComposing }: InputEvent): void => {
    if (inputType.startsWith('insert') && !isComposing) this.#selectLabel();
  };

  /** A keyboard that goes back into a word starts with that word as its data. */
  readonly onCompositionStart = ({ data }: CompositionEvent): void => {
    if (!data) this.#selectLabel();
  };

  readonly onInput = (event: Event): void => {
    event.stopPropagation();
    const text = this.input.value!.value;
    this.#list.tree.runtime.errors.clear(SEARCH);
    this.#hasTyped ||= text !== '' && !(event as InputEvent).inputType?.startsWith('delete');
    this.#isErasing = text === '' && !this.#hasTyped && !this.#host.multiple;
    this.popup.isOpen = true;
    this.#list.picker.aimAt('none');
    this.#setSearch(text);
    if (text.trim()) this.#list.picker.aimAt('match');
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || isComposing(event) || this.#host.isDisabled) return;
    // By `beforeinput`, WebKit has already decided where the letter goes.
    if (event.key.length === 1 && !event.ctrlKey && !event.metaKey) this.#selectLabel();
    const isTaken = this.popup.isOpen ? this.#keyWhileOpen(event) : this.#keyWhileClosed(event);
    if (!isTaken && !this.#removesChip(event)) return;
    event.preventDefault();
    // A dialog or a page that listens for Escape or Enter must not act on this one as well.
    event.stopPropagation();
    this.#list.follow();
  };

  /** A press anywhere in the field or its list leaves focus in the input. */
  readonly onMouseDown = (event: MouseEvent): void => {
    if (event.target !== this.input.value) event.preventDefault();
  };

  readonly onClick = (): void => {
    if (this.#host.isDisabled) return;
    const input = this.input.value!;
    input.focus();
    if (!this.popup.isOpen && input.selectionStart === input.selectionEnd) input.select();
    this.open();
  };

  readonly onToggle = (event: Event): void => {
    if (!this.popup.isOpen) return;
    event.stopPropagation();
    this.#leave();
  };

  /** A script or a screen reader may focus a row, whose keys are the input's. */
  readonly onListFocus = (): void => this.input.value?.focus({ preventScroll: true });

  readonly onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const root = this.#host.getRootNode() as Document | ShadowRoot;
    // The input stays the active element while another window has focus.
    const next = (relatedTarget ?? root.activeElement) as Node | null;
    if (!this.#host.contains(next)) this.#leave();
  };

  #keyWhileClosed(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (ctrlKey || metaKey || shiftKey) return false;
    if (key === 'ArrowDown') this.open(altKey ? 'chosen' : 'first');
    else if (key === 'ArrowUp' && !altKey) this.open('last');
    else if (key === ' ' && !altKey) this.open();
    return this.popup.isOpen;
  }

  #keyWhileOpen(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    const { picker } = this.#list;
    const isInList = !this.search || picker.aim === 'focus';
    if (key === 'Tab') this.#leave();
    if (key === 'Escape' || (key === 'ArrowUp' && altKey)) this.close();
    else if (altKey || ctrlKey || metaKey) return false;
    else if (key === 'Enter') this.#enter(event);
    else if (shiftKey) return false;
    else if (key === ' ' && isInList && (this.#host.multiple || !this.search)) picker.choose(event);
    else if (/^(Arrow|Page)(Up|Down)$/.test(key)) picker.press(event);
    else if (SHARED_KEYS.includes(key) && isInList) picker.press(event);
    else return false;
    return true;
  }

  /** A held key stops at the end of the text, and does not go on through the chips. */
  #removesChip({ key, repeat }: KeyboardEvent): boolean {
    const last = this.#choice.lastRemovable;
    if (key !== 'Backspace' || repeat || !this.#host.multiple || this.search) return false;
    if (last !== undefined) this.#list.picker.unchoose(last);
    return last !== undefined;
  }

  #enter(event: KeyboardEvent): void {
    const { picker } = this.#list;
    const { search = '' } = this;
    const last = this.#waiting.at(-1);
    if (event.repeat || (last && !last.isLeftBehind && picker.aim === 'match')) return;
    // The rows on show are those of an earlier search.
    if (picker.aim === 'match' && (last || this.#list.isLoading)) {
      this.input.value!.select();
      if (this.#waiting.push({ search, event }) === 1) this.#host.waitUntil(this.#work());
      this.#host.requestUpdate();
    } else if (!picker.choose(event) && !this.#list.retry() && !search.trim()) this.#leave();
  }

  /** Makes the choices that wait, in order, each once the server has answered its search. */
  async #work(): Promise<void> {
    const { tree, picker } = this.#list;
    const queue = this.#waiting;
    while (queue.length > 0) {
      const [enter] = queue;
      tree.filter = enter.search;
      await tree.whenReady();
      if (queue !== this.#waiting) return;
      picker.aimAt('match');
      this.#isChoosingLate = !!enter.isLeftBehind;
      const hasRow = picker.choose(enter.event);
      this.#isChoosingLate = false;
      queue.shift();
      this.#host.requestUpdate();
      if (!enter.isLeftBehind) return;
      if (!hasRow) this.#reportMiss(enter);
    }
    picker.aimAt('none');
    this.#setSearch(this.search);
    if (this.search?.trim()) picker.aimAt('match');
  }

  /** The list no longer shows why this Enter chose nothing, so the field does. */
  #reportMiss({ search }: EarlyEnter): void {
    const { errors, texts, loader } = this.#list.tree.runtime;
    const key = loader.supply.requests.failures.size > 0 ? 'tree.page-failed' : 'tree.no-matches';
    errors.showUser(`${search.trim()}: ${texts.text(key)}`, SEARCH);
  }

  #leave(): void {
    if (this.#isErasing && this.#list.picker.aim === 'none') this.clear();
    else if (this.popup.isOpen || this.search !== undefined) this.#hide();
  }

  #hide(): void {
    this.#isErasing = this.#hasTyped = false;
    this.popup.isOpen = false;
    this.#list.picker.aimAt('none');
    this.#setSearch(undefined);
  }

  /** So that what is typed starts a search, and is not added to the label. */
  #selectLabel(): void {
    if (this.search === undefined) this.input.value!.select();
  }

  #setSearch(text: string | undefined): void {
    this.search = text;
    for (const enter of this.#waiting) enter.isLeftBehind = true;
    if (!this.isWaiting) this.#list.tree.filter = text ?? '';
    this.#list.follow();
    this.#host.requestUpdate();
  }
}

// A native number field reads in the browser's language, and drops the characters that it does not
// expect. So at the first character that it might misread, it becomes a text field, until the page's
// language has read the whole text.
import type { ReactiveElement } from 'lit';
import { languageOf } from '../element/language.js';
import { builtInText } from '../element/messages.js';
import { NumberType } from '../values/number.js';
import { fractionMeant, noteShown, pointOf } from './ambiguous-number.js';
import { reportEdit } from './events.js';
import { hostAround, isField, TYPED_NUMBER } from './fields.js';
import { formMessages } from './messages.js';
import { setRuleError } from './rule-errors.js';
import { typedDecimalOf } from './values.js';
import { whileConnected } from './while-connected.js';

/** Stands in for the caret, whose place a number field does not tell. */
const CARET = '907318';
const EXAMPLE = 1234.5;

/** Whether every browser takes these characters as the page means them. */
function isSafe(input: HTMLInputElement, typed: string): boolean {
  const isEmpty = !input.value && !input.validity.badInput;
  if (/^\d+$/.test(typed) || (isEmpty && /^-\d*$/.test(typed))) return true;
  return (
    pointOf(input) === '.' &&
    /^\d*\.\d*$/.test(typed) &&
    !/[.e]/.test(input.value) &&
    !endsInPoint.has(input)
  );
}

/** The fields whose last character typed was a point, which their `value` does not show. */
const endsInPoint = new WeakSet<Element>();

/** The text on either side of the selection. */
function textAroundCaret(input: HTMLInputElement): [before: string, after: string] {
  const { value } = input;
  const hush = (event: Event): void => event.stopImmediatePropagation();
  addEventListener('input', hush, true);
  document.execCommand('insertText', false, CARET);
  removeEventListener('input', hush, true);
  const at = input.value.lastIndexOf(CARET);
  return at < 0 ? [value, ''] : [input.value.slice(0, at), input.value.slice(at + CARET.length)];
}

function openAsText(input: HTMLInputElement, typed: string): void {
  const [before, after] = textAroundCaret(input).map((it) => it.replace('.', pointOf(input)));
  input.setAttribute(TYPED_NUMBER, input.inputMode);
  Object.assign(input, { type: 'text', inputMode: 'decimal', value: before + typed + after });
  input.setSelectionRange(before.length + typed.length, before.length + typed.length);
}

/** Makes it a number field again. Unless `value` is given, it stays a text that cannot be read. */
export function closeTypedNumber(input: HTMLInputElement, value = typedDecimalOf(input)): boolean {
  const example = fractionMeant(input) ?? new NumberType(languageOf(input)).format(EXAMPLE);
  const problem = builtInText(input, formMessages, 'form.badNumber', { example });
  setRuleError(input, 'number', value === undefined ? problem : undefined);
  if (value === undefined) return false;
  const inputMode = input.getAttribute(TYPED_NUMBER);
  if (inputMode) input.inputMode = inputMode;
  else input.removeAttribute('inputmode');
  input.removeAttribute(TYPED_NUMBER);
  input.value = value;
  input.type = 'number';
  return true;
}

function commit(input: HTMLInputElement): void {
  if (!input.matches(`[${TYPED_NUMBER}]`) || !closeTypedNumber(input)) return;
  // React takes no notice of a value that a script has assigned, unless it differs from that.
  const { value } = input;
  input.value = '';
  Reflect.set(HTMLInputElement.prototype, 'value', value, input);
  reportEdit(input);
}

/** Reads the numbers that are being typed under `root`, before they are checked or sent. */
export function commitTypedNumbers(root: Element): void {
  root.querySelectorAll<HTMLInputElement>(`[${TYPED_NUMBER}]`).forEach(commit);
}

/** Has the number fields of a form read as the page's language writes numbers. */
export function readNumbersAsPage(host: ReactiveElement): void {
  function onBeforeInput(event: InputEvent): void {
    const input = event.target as HTMLInputElement;
    if (!input.matches('input[type=number]') || !isField(input) || hostAround(input) !== host)
      return;
    noteShown(input);
    const typed = event.data ?? event.dataTransfer?.getData('text/plain') ?? '';
    const isNative = !typed || !event.cancelable || event.defaultPrevented || isSafe(input, typed);
    endsInPoint[isNative && typed.endsWith('.') ? 'add' : 'delete'](input);
    if (isNative) return;
    event.preventDefault();
    openAsText(input, typed.replace(/[\r\n]+/g, '¶').replace(/¶$/, ''));
    const isWhole = typed.length > 1 && typedDecimalOf(input) !== undefined;
    if (isWhole) commit(input);
    else
      input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, data: typed }));
  }

  const onDone = ({ target }: Event): void => commit(target as HTMLInputElement);
  function onInput({ target }: Event): void {
    const input = target as HTMLInputElement;
    const isMended = input.hasAttribute(TYPED_NUMBER) && typedDecimalOf(input) !== undefined;
    if (isMended) setRuleError(input, 'number', undefined);
  }

  whileConnected(host, ({ signal }) => {
    const early = { signal, capture: true };
    host.addEventListener('beforeinput', onBeforeInput, { signal });
    host.addEventListener('input', onInput, early);
    host.addEventListener('change', onDone, early);
    host.addEventListener('focusout', onDone, early);
    host.addEventListener(
      'keydown',
      (it) => /^(Enter|ArrowUp|ArrowDown)$/.test(it.key) && onDone(it),
      early,
    );
  });
}

const LINE_BREAK = /\r\n?|\n/g;
const MARK = '⏎';

export const hasLineBreak = (text: string): boolean => /[\r\n]/.test(text);

/**
 * A one-line field that loses none of what is put into it. A browser drops line breaks, and cuts a
 * pasted text to `maxlength`. Here a line break shows as ⏎, and a long text stays to be refused.
 */
export class OneLine {
  readonly element = Object.assign(document.createElement('input'), { autocomplete: 'off' });
  /** Until a line break has been put in, a ⏎ is only a character. */
  #hasMarks = false;

  constructor() {
    this.element.addEventListener('paste', (event) =>
      this.#insert(event, event.clipboardData?.getData('text/plain')),
    );
    // Dropped and dictated texts come this way.
    this.element.addEventListener('beforeinput', (event) => {
      if (event.cancelable && hasLineBreak(event.data?.trim() ?? ''))
        this.#insert(event, event.data);
    });
  }

  get value(): string {
    const { value } = this.element;
    return this.#hasMarks ? value.replaceAll(MARK, '\n') : value;
  }

  set value(text: string) {
    this.#hasMarks = hasLineBreak(text);
    this.element.value = text.replace(LINE_BREAK, MARK);
  }

  #insert(event: Event, given?: string | null): void {
    const { element } = this;
    // A spreadsheet ends even one cell with a line break.
    const text = given?.replace(/[\r\n]+$/, '') ?? '';
    if (element.readOnly || !(hasLineBreak(text) || (text && element.maxLength >= 0))) return;
    event.preventDefault();
    this.#hasMarks ||= hasLineBreak(text);
    const [start, end] = [element.selectionStart!, element.selectionEnd!];
    element.setRangeText(text.replace(LINE_BREAK, MARK), start, end, 'end');
    element.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertFromPaste' }));
  }
}

// The fields of a column's filter.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isComposing } from '../../../core/form/events.js';
import { isTrue } from '../../../core/values/boolean.js';
import { NumberType } from '../../../core/values/number.js';
import { OptionType, type Choice } from '../../../core/values/option.js';
import { asText, type Condition } from '../../../core/values/value-type.js';
import { fieldOf } from '../../tree/state/arguments.js';
import { setCondition } from '../commands/view.js';
import type { TableHost } from '../host.js';
import type { Column } from '../state/columns.js';
import { button } from './button.js';

export const conditionOf = ({ tree }: TableHost, key: string): Condition =>
  (fieldOf(tree.state.where!, key) as Condition | undefined) ?? {};

export function choicesOf({ texts }: TableHost, column: Column): readonly Choice[] | undefined {
  const type = column.typeIn(texts.locale);
  if (type instanceof OptionType) return type.choices;
  if (column.type !== 'boolean') return undefined;
  return [true, false].map((value) => ({
    value,
    label: texts.text(value ? 'table.yes' : 'table.no'),
  }));
}

export const isChoice = (column: Column, { value }: Choice, given: unknown): boolean =>
  column.type === 'boolean' ? value === isTrue(given) : asText(value) === asText(given);

/** Returns a function that draws the fields. A box applies at once, and a text when it is left or on Enter. */
export function filterForm(host: TableHost, column: Column, close: () => void): () => unknown {
  const { tree, texts } = host;
  const { key, type } = column;
  const numbers = new NumberType(texts.locale, { plain: true, currency: column.currency });
  const opening = conditionOf(host, key);
  const problems = new Map<string, string>();
  const change = (part: Condition): void =>
    setCondition(host, key, { ...conditionOf(host, key), ...part });

  function read(field: HTMLInputElement): void {
    const part = field.dataset.condition!;
    const isHalfADate =
      field.validity.badInput || (field.type === 'date' && !/^([1-9]\d{3}-|$)/.test(field.value));
    const parsed = isHalfADate
      ? undefined
      : type === 'number'
        ? numbers.parse(field.value)
        : { value: field.value.trim() };
    const example = new NumberType(texts.locale).format(1234.56);
    if (parsed) problems.delete(part);
    else
      problems.set(
        part,
        type === 'date'
          ? tree.texts.text('tree.bad-date')
          : tree.texts.text('tree.bad-number', { example }),
      );
    if (parsed) change({ [part]: parsed.value });
    tree.requestRender();
  }

  function apply({ target }: Event): void {
    const popup = (target as Element).closest('[popover]')!;
    popup.querySelectorAll<HTMLInputElement>('input:not([type=checkbox])').forEach(read);
    if (problems.size === 0) close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return;
    event.preventDefault();
    apply(event);
  }

  function field(part: 'min' | 'max' | 'contains', label: string): TemplateResult {
    const first =
      type === 'number'
        ? numbers.format(opening[part])
        : type === 'date'
          ? column.typeIn('en').export(opening[part])
          : asText(opening[part]);
    // prettier-ignore
    return html`<label>${label}<input form="" autocomplete="off" data-condition=${part} type=${type === 'date' ? 'date' : 'text'}
      inputmode=${type === 'number' ? 'decimal' : nothing} dir=${type === 'text' ? 'auto' : nothing} .value=${first}
      aria-invalid=${problems.has(part) || nothing} @blur=${({ target }: Event) => (target as Element).isConnected && read(target as HTMLInputElement)} @keydown=${onKeyDown}></label>`;
  }

  function boxes(choices: readonly Choice[]): unknown {
    const isOn = (choice: Choice): boolean =>
      !!conditionOf(host, key).in?.some((it) => isChoice(column, choice, it));
    function toggle(toggled: Choice): void {
      const values = choices
        .filter((it) => isOn(it) !== (it === toggled))
        .map(({ value }) => value);
      change({ in: values.length > 0 ? values : undefined });
    }
    // prettier-ignore
    return choices.map((choice) => html`<label><input type="checkbox" form="" data-condition="in" value=${asText(choice.value)}
      .checked=${live(isOn(choice))} @change=${() => toggle(choice)} @keydown=${onKeyDown}><bdi>${choice.label}</bdi></label>`);
  }

  function emptiness(): TemplateResult {
    const now = asText(conditionOf(host, key).empty);
    const onChange = ({ target }: Event): void => {
      const { value } = target as HTMLSelectElement;
      change({ empty: value ? value === 'true' : undefined });
    };
    const options = [
      ['', 'table.any'],
      ['true', 'table.empty'],
      ['false', 'table.not-empty'],
    ] as const;
    // prettier-ignore
    return html`<label>${texts.text('table.values')}<select form="" data-condition="empty" @change=${onChange}>${options.map(
      ([value, text]) => html`<option value=${value} .selected=${value === now}>${texts.text(text)}</option>`)}</select></label>`;
  }

  function clear({ target }: Event): void {
    for (const input of (target as Element)
      .closest('[popover]')!
      .querySelectorAll<HTMLInputElement>('input:not([type=checkbox])'))
      input.value = '';
    close();
    setCondition(host, key, undefined);
  }

  return () => {
    const choices = choicesOf(host, column);
    const fields = choices
      ? boxes(choices)
      : type === 'text'
        ? field('contains', texts.text('table.contains'))
        : [field('min', texts.text('table.from')), field('max', texts.text('table.to'))];
    const [problem] = problems.values();
    // Chromium reports a new list's option as selected. Orca leaves the focused field for it,
    // unless both are in one paragraph.
    return html`<div role="paragraph">${fields}${type === 'boolean' ? nothing : emptiness()}</div>
      <div data-part="choices">
        ${button(host, '', texts.text('table.clear'), clear)}${button(host, '', texts.text('table.apply'), apply)}
      </div>
      ${problem ? html`<span class=${tree.settings.partClasses.error} role="alert" data-kind="user">${problem}</span>` : nothing}`;
  };
}

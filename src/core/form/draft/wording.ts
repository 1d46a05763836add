import { isSameList } from '../../../core/element/same-list.js';
import { answerOf } from '../../../core/form/answers.js';
import { renderedOf } from '../../../core/form/field-state.js';
import { isCheckable, typeOf, type Field } from '../../../core/form/fields.js';
import { labelOfField, labelOfGroup } from '../../../core/form/labels.js';
import type { Wording } from './changes.js';
import type { Scope } from './scope.js';

const ANSWERS_IN_A_SUMMARY = 3;

/** Finding a label searches the whole page, which a keystroke cannot afford. */
const labels = new WeakMap<Field, string>();

export function labelOf(group: readonly Field[]): string {
  if (!labels.has(group[0])) labels.set(group[0], labelOfGroup(group));
  return labels.get(group[0])!;
}

/** How an answer to these fields reads, whether or not they hold it now. */
export function wordingOf(group: readonly Field[], answer: readonly string[]): Wording {
  const [first] = group;
  if (group.length === 1 && typeOf(first) === 'checkbox') return answer.length > 0;
  if (first.selectedLabels && isSameList(answerOf(group), answer)) {
    return first.selectedLabels.join(', ');
  }
  const options = first instanceof HTMLSelectElement ? [...first.options] : [];
  const wordsFor = (value: string): string => {
    const choice = group.find((field) => isCheckable(field) && field.value === value);
    return (
      (choice ? labelOfField(choice) : options.find((it) => it.value === value)?.label) || value
    );
  };
  return answer.filter(Boolean).map(wordsFor).join(', ');
}

/** The first few answers that the server rendered in a row, by which a person knows it. */
export function summaryOf({ fields }: Scope): string {
  const answers = [...fields.values()].map((group) => wordingOf(group, group.flatMap(renderedOf)));
  const texts = answers.filter((answer) => answer && answer !== true);
  return texts.slice(0, ANSWERS_IN_A_SUMMARY).join(', ');
}

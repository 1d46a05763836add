import { textsOf, type Field } from '../field-plan.js';
import type { FieldValue, FieldValues } from '../protocol.js';
import type { Subject } from '../subject.js';
import { hasShortName } from '../commands/formset.js';
import type { Conditions } from './conditions.js';
import { sampleFile } from './files.js';
import type { Known } from './formula.js';
import { isBox, isTree, type Question } from './questions.js';
import { treeChoices } from './tree-choices.js';
import { typedValues, type Hint } from './typed-values.js';

/** One way to answer a question. */
export interface Candidate {
  /** What `fill()` takes. */
  answer: FieldValue;
  /** What expressions read. */
  value: unknown;
  /** Made-up files, which have no path. */
  files?: File[];
}

/** Up to this many boxes or options, every combination is tried. */
const MOST_COMBINED = 8;
/** How many choices to try from a list that no expression reads, such as a list of countries. */
const MOST_UNREAD_CHOICES = 24;

const isLoneBox = ({ fields: [field, ...rest] }: Question): boolean =>
  rest.length === 0 &&
  (field.type ? field.type === 'checkbox' : typeof field.checked === 'boolean');

export const isChoice = (question: Question): boolean => {
  const [field] = question.fields;
  return isBox(field) || isLoneBox(question) || isTree(field) || field.localName === 'select';
};

function takesMany(field: Field): boolean {
  if (field.matches('cleat-tree, cleat-table')) return Reflect.get(field, 'selection') !== 'single';
  return field.type === 'checkbox' || field.multiple;
}

const optionsOf = (select: Element): HTMLOptionElement[] =>
  [...select.querySelectorAll('option')].filter((option) => !option.matches(':disabled'));

/** What a question holds now, as `fill()` would take it. */
export function answerOf(question: Question): FieldValue {
  const { fields } = question;
  const [field] = fields;
  if (isLoneBox(question)) return field.checked;
  if (field.type === 'file') return [...field.files!].map(({ name }) => name);
  if (!isChoice(question)) return field.value ?? '';
  let held = textsOf(field.value).filter(Boolean);
  if (isBox(field)) held = fields.filter((it) => it.checked).map((it) => it.value);
  if (field.localName === 'select') {
    held = optionsOf(field).flatMap((it) => (it.selected ? [it.value] : []));
  }
  return takesMany(field) ? held : (held[0] ?? '');
}

function candidateOf(question: Question, answer: FieldValue): Candidate {
  const [field] = question.fields;
  if (isLoneBox(question)) return { answer, value: answer !== false && answer !== null };
  if (/^(number|range)$/.test(field.type)) {
    const value = answer === '' || answer === null ? null : Number(answer);
    return { answer: value ?? '', value };
  }
  const isList =
    field.matches('cleat-tree, cleat-table') || (isChoice(question) && takesMany(field));
  return { answer, value: isList ? textsOf(answer).filter(Boolean) : textsOf(answer).join() };
}

function combinations(choices: string[], hints: Hint[], isRead: boolean): string[][] {
  const singles = choices.map((it) => [it]);
  if (!isRead) return [[], ...singles];
  const named = choices.filter((it) => hints.map(String).includes(it));
  const combined = (choices.length > MOST_COMBINED ? named : choices).slice(0, MOST_COMBINED);
  const subsets = combined.reduce<string[][]>(
    (sets, choice) => [...sets, ...sets.map((set) => [...set, choice])],
    [[]],
  );
  return [...singles, ...subsets, ...choices.map((_, at) => choices.slice(0, at + 1))];
}

/** The numbers that solve a comparison with one sum or product in it, such as `qty * 12 == 60`. */
function solutions(numbers: number[]): number[] {
  const results = numbers.flatMap((a, at) =>
    numbers.flatMap((b, other) => (at === other ? [] : [a - b, a + b, a / b, a * b])),
  );
  return results.filter(Number.isFinite).map((it) => +it.toFixed(6));
}

function hintsFor(name: string, conditions: Conditions, known: Known): Hint[] {
  const fromOthers = conditions.comparisonsOf(name).flatMap(({ names, literals }) => {
    const others = names.filter((it) => it !== name);
    if (!others.every((it) => known.has(it))) return [];
    const values = others.flatMap((it) => known.get(it));
    const numbers = [...literals, ...values].filter((it) => typeof it === 'number');
    return [...values.filter((it) => typeof it === 'string'), ...numbers, ...solutions(numbers)];
  });
  return [...new Set([...conditions.literalsNear(name), ...fromOthers])];
}

/** Lists the ways to answer each question, with those most likely to be valid first. */
export class Candidates {
  readonly #wizard: Subject;
  readonly #given: FieldValues;
  /** What each field held before it was first answered. */
  readonly #initial = new WeakMap<Field, FieldValue>();
  readonly #treeIds = new WeakMap<Field, string[]>();

  constructor(wizard: Subject, given: FieldValues) {
    this.#wizard = wizard;
    this.#given = given;
  }

  /** The caller's answer. In a formset's row, a short name serves for every row. */
  givenFor({ name, fields: [field] }: Question): FieldValue | undefined {
    if (Object.hasOwn(this.#given, name)) return this.#given[name];
    const row = field.closest<HTMLElement>('[data-cleat-row]');
    return Object.entries(this.#given).find(
      ([short]) => row && hasShortName(name, row.dataset.index, short),
    )?.[1];
  }

  async for(question: Question, conditions: Conditions, known: Known): Promise<Candidate[]> {
    const [field] = question.fields;
    if (!this.#initial.has(field)) this.#initial.set(field, answerOf(question));
    const hints = hintsFor(question.name, conditions, known);
    const isRead = conditions.names.includes(question.name);
    const madeUp = await this.#madeUp(question, hints, isRead);
    const breaksRule = ({ answer, value }: Candidate): boolean =>
      textsOf(answer || null).some(Boolean) &&
      conditions.breaksRule(field, new Map(known).set(question.name, value));
    const allowed = madeUp.filter((it) => !breaksRule(it));
    const given = this.givenFor(question);
    const all = [
      ...(given === undefined ? [] : [candidateOf(question, given)]),
      // If every answer breaks a rule, try one anyway, so that the wizard shows its error.
      ...(allowed.length > 0 ? allowed : madeUp.slice(0, 1)),
    ];
    const texts = all.map(({ answer }) => JSON.stringify(answer));
    return all.filter((_, at) => texts.indexOf(texts[at]) === at);
  }

  async #madeUp(question: Question, hints: Hint[], isRead: boolean): Promise<Candidate[]> {
    const [field] = question.fields;
    const initial = this.#initial.get(field)!;
    if (field.type === 'file') {
      const counts = [1, ...(field.multiple ? [2, 3] : [])];
      return (field.required ? counts : [0, ...counts]).map((count) => {
        const files = Array.from({ length: count }, (_, at) => sampleFile(field, at + 1));
        const answer = files.map(({ name }) => name);
        return { answer, files, value: field.multiple ? files : (files[0] ?? null) };
      });
    }
    const answers = isChoice(question)
      ? await this.#choices(question, hints, isRead)
      : typedValues(field, String(initial), hints);
    return answers.map((answer) => candidateOf(question, answer));
  }

  async #choices(question: Question, hints: Hint[], isRead: boolean): Promise<FieldValue[]> {
    const { fields } = question;
    const [field] = fields;
    const initial = this.#initial.get(field)!;
    const isRequired = fields.some((it) => it.required);
    if (isLoneBox(question)) return isRequired ? [true] : [initial, !initial];
    if (isTree(field) && !this.#treeIds.has(field)) {
      this.#treeIds.set(field, await treeChoices(this.#wizard, field, hints));
    }
    const listed = field.localName === 'select' ? optionsOf(field) : fields;
    const offered = this.#treeIds.get(field) ?? listed.map(({ value }) => value);
    const choices = isRead ? offered : offered.slice(0, MOST_UNREAD_CHOICES);
    const isOffered = (it: string): boolean => isTree(field) || offered.includes(it);
    if (takesMany(field)) {
      const needed = fields.filter((it) => isBox(it) && it.required).map(({ value }) => value);
      return [textsOf(initial).filter(isOffered), ...combinations(choices, hints, isRead)]
        .map((set) => [...new Set([...needed, ...set])])
        .filter((set) => set.length > 0 || !isRequired);
    }
    const canBeNone =
      isRead && (isTree(field) || (isBox(field) && !fields.some((it) => it.defaultChecked)));
    const none = canBeNone ? [''] : [];
    const all = [...textsOf(initial).filter((it) => it && isOffered(it)), ...choices, ...none];
    return isRequired ? all.filter(Boolean) : all;
  }
}

import type { Entry } from '../records.js';
import type { ScreenDifference } from '../screens.js';
import { spelt } from '../template.js';
import type { StateDifference } from './state.js';

/** What a run found. `sentence` says it to a person. */
export interface Fault {
  expected: string;
  got: string;
  sentence: string;
  /** Whether it rests on a text that no undisturbed run has shown, which may change by itself. */
  isDoubtful?: boolean;
}

const MOST_TEXTS = 5;
const LONGEST_TEXT = 200;

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

const cut = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;

export function textsOf(entries: Entry[]): string {
  const texts = entries.slice(0, MOST_TEXTS).map(({ text }) => cut(spelt(text)));
  return [...texts, ...(entries.length > MOST_TEXTS ? ['…'] : [])].join(', ');
}

const quoted = (text: string): string => (text ? `"${text}"` : 'nothing');

/** A short list is clearer whole than by the items that differ. */
function inContext(
  difference: ScreenDifference,
  screens: ScreenDifference,
): ScreenDifference & { place: string } {
  const [{ place }] = [...difference.got, ...difference.expected];
  const anchorOf = (name: string): string => name.split(' ')[0];
  const [expected, got] = [screens.expected, screens.got].map((screen) =>
    screen.filter((it) => anchorOf(it.place) === anchorOf(place) && it.kind !== 'restless'),
  );
  const isShort = place.startsWith('#') && Math.max(expected.length, got.length) <= MOST_TEXTS;
  return isShort && textsOf(expected) !== textsOf(got)
    ? { place: anchorOf(place), expected, got }
    : { place, ...difference };
}

/** Words the first few differences between two whole `screens`. */
export function screenFault(differences: ScreenDifference[], screens: ScreenDifference): Fault {
  const byPlace = new Map(
    differences.map((it) => inContext(it, screens)).map((it) => [it.place, it]),
  );
  const faults = [...byPlace].slice(0, 3).map(([place, difference]) => {
    const [expected, got] = [textsOf(difference.expected), textsOf(difference.got)];
    return {
      expected,
      got,
      sentence: `${place} shows ${quoted(got)}. Undisturbed, it shows ${quoted(expected)}.`,
    };
  });
  const joined = (key: keyof (typeof faults)[number], by: string): string =>
    faults
      .map((it) => it[key])
      .filter(Boolean)
      .join(by);
  return {
    expected: joined('expected', ', '),
    got: joined('got', ', '),
    sentence: joined('sentence', ' '),
  };
}

export function stateFault({ path, surplus, ...values }: StateDifference): Fault {
  const [expected, got] = [values.expected, values.got].map((it) =>
    cut(JSON.stringify(it) ?? 'missing'),
  );
  const sizeOf = (value: unknown): string => counted(Object.keys(value as object).length, 'item');
  const sentence = surplus
    ? `${path} has ${sizeOf(values.got)}: ${got}. Undisturbed, it has ${sizeOf(values.expected)}.`
    : `${path} is ${got}. Undisturbed, it is ${expected}.`;
  return { expected, got, sentence };
}

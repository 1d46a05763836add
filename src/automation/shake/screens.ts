// Compares what screens show.
import { align } from './align.js';
import type { Entry, Screen } from './records.js';
import { fits, templateOf, withoutClocks } from './template.js';

const isRestless = ({ kind }: Entry): boolean => kind === 'restless';
const GAP: Entry = { place: '', text: '', kind: 'gap' };

/** What two undisturbed runs' screens have in common. */
export function commonScreen(one: Screen, other: Screen): Screen {
  return align(one, other, (a, b) => a.text === b.text).flatMap(({ ones, others }) => {
    if (ones.length !== others.length) return [GAP];
    return ones.map((entry, at) =>
      isRestless(others[at])
        ? others[at]
        : { ...entry, text: templateOf(entry.text, others[at].text) },
    );
  });
}

export interface ScreenDifference {
  expected: Entry[];
  got: Entry[];
}

/** Where a screen differs from the one that is expected. `since` is when the first run began. */
export function differences(expected: Screen, got: Screen, since: number): ScreenDifference[] {
  const keyed = (screen: Screen): { entry: Entry; key: string }[] =>
    screen.map((entry) => ({ entry, key: withoutClocks(entry.text, since) }));
  const changes = align(keyed(expected), keyed(got), ({ entry, key }, other) => {
    if (isRestless(entry) || isRestless(other.entry)) return entry.place === other.entry.place;
    return fits(key, other.key) || fits(entry.text, other.entry.text);
  });
  const steady = (list: { entry: Entry }[]): Entry[] =>
    list.map(({ entry }) => entry).filter((entry) => !isRestless(entry));
  return changes
    .filter(({ isMatch, ones }) => !isMatch && ones.every(({ entry }) => entry.kind !== 'gap'))
    .map(({ ones, others }) => ({ expected: steady(ones), got: steady(others) }))
    .filter((it) => it.expected.length + it.got.length > 0);
}

/** The entries of a screen that another lacks. */
export function newIn(screen: Screen, old: Screen): Screen {
  const keyOf = ({ place, text }: Entry): string => `${place}\n${text}`;
  const known = new Set(old.map(keyOf));
  return screen.filter((entry) => !known.has(keyOf(entry)));
}

/** Whether a step has left on the screen all that it would have left if it had succeeded. */
export function looksDone(before: Screen, after: Screen, success: Screen): boolean {
  const now = Date.now();
  const isWords = ({ kind }: Entry): boolean => kind !== 'field';
  const effects = differences(success, before, now);
  const hasEffect = effects.some(
    ({ expected, got }) => expected.some(isWords) || got.some(({ row }) => row !== undefined),
  );
  const stale = new Set(effects.flatMap(({ got }) => got.filter(isWords)).map(({ text }) => text));
  const added = new Set(effects.flatMap(({ expected }) => expected.filter(isWords)));
  return (
    hasEffect &&
    differences(success, after, now).every(
      ({ expected, got }) =>
        !expected.some((entry) => added.has(entry)) && !got.some(({ text }) => stale.has(text)),
    )
  );
}

/** Whether a list has gained or lost the rows that it would have if the step had succeeded. */
export function rowsLookDone(before: Screen, after: Screen, success: Screen): boolean {
  // A menu has rows too, but it closes as a whole.
  const lasting = new Set(success.map(({ place }) => place));
  const rowsOf = (screen: Screen): Screen =>
    screen.filter(({ row, kind, place }) => row !== undefined && !kind && lasting.has(place));
  return looksDone(rowsOf(before), rowsOf(after), rowsOf(success));
}

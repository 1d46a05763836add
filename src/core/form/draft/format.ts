// The text that `persist` writes. Every later release must still read each version of it.
import { kindOf } from '../../../services/errors/describe.js';
import {
  ROW_KINDS,
  type Changes,
  type Draft,
  type FieldChange,
  type ListChanges,
  type PageChanges,
  type RowChanges,
} from './changes.js';

const VERSION = 2;

type Json = Readonly<Record<string, unknown>>;

const objectOf = (value: unknown): Json => (kindOf(value) === 'an object' ? (value as Json) : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;
const numberOf = (value: unknown): number | undefined =>
  typeof value === 'number' ? value : undefined;
const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((text) => typeof text === 'string');

/** Reads the entries of an object, and drops those that are damaged. */
function mapOf<Value>(json: unknown, read: (it: unknown) => Value | undefined): Map<string, Value> {
  const map = new Map<string, Value>();
  for (const [name, entry] of Object.entries(objectOf(json))) {
    const value = read(entry);
    if (value) map.set(name, value);
  }
  return map;
}

function readField(json: unknown): FieldChange | undefined {
  const { value, was, label, text, wasLocked } = objectOf(json);
  const wording = typeof text === 'boolean' ? text : textOf(text);
  return isTexts(value)
    ? {
        value,
        was: textOf(was),
        label: textOf(label),
        text: wording,
        wasLocked: wasLocked === true || undefined,
      }
    : undefined;
}

function readRow(json: unknown): RowChanges[] {
  const { kind, key, twin, removed, was, index, sentAs, label } = objectOf(json);
  const known = ROW_KINDS.find((it) => it === kind);
  if (!known || typeof key !== 'string') return [];
  const numbers = { twin: numberOf(twin), removed: numberOf(removed) };
  const texts = {
    was: textOf(was),
    index: textOf(index),
    sentAs: textOf(sentAs),
    label: textOf(label),
  };
  return [{ kind: known, key, ...numbers, ...texts, ...readChanges(json) }];
}

function readList(json: unknown): ListChanges {
  const { rows, isMoved } = objectOf(json);
  return { rows: listOf(rows).flatMap(readRow), isMoved: isMoved === true };
}

function readChanges(json: unknown): Changes {
  const { fields, lists } = objectOf(json);
  return { fields: mapOf(fields, readField), lists: mapOf(lists, readList) };
}

function readExtras(
  json: unknown,
): Pick<Draft, 'owner' | 'files' | 'attempt' | 'isAnswered' | 'sentAnswers'> {
  const { owner, files, attempt, isAnswered, sentAnswers } = objectOf(json);
  const { key, answers } = objectOf(attempt);
  return {
    ...(typeof owner === 'string' && { owner }),
    ...(!!files && { files: mapOf(files, (names) => (isTexts(names) ? names : undefined)) }),
    ...(typeof key === 'string' && typeof answers === 'string' && { attempt: { key, answers } }),
    ...(isTexts(sentAnswers) && { sentAnswers }),
    ...(isAnswered === true && { isAnswered }),
  };
}

function readDraft(json: unknown): Draft[] {
  const { action, page, shown, changes, sentAt, isOutdated, sentBack } = objectOf(json);
  if (typeof page !== 'string' || typeof action !== 'string') return [];
  const { digest, changes: sent } = objectOf(sentBack);
  const draft: Draft = {
    ...readExtras(json),
    action,
    page,
    shown: isTexts(shown) ? shown : [],
    sentAt: numberOf(sentAt),
    isOutdated: isOutdated === true || undefined,
    changes: mapOf(changes, readChanges),
    sentBack:
      typeof digest === 'string' ? { digest, changes: mapOf(sent, readChanges) } : undefined,
  };
  return [draft];
}

/** Version 1 held every answer by its full name, and a formset's layout as one of them. */
function readVersion1({ page, answers }: Json): Draft[] {
  const readPage = (fields: unknown): Changes => ({
    fields: mapOf(fields, (value) => (isTexts(value) ? { value } : undefined)),
    lists: new Map(),
  });
  return typeof page === 'string' ? [{ page, changes: mapOf(answers, readPage) }] : [];
}

/** The drafts in a text, newest first. One that is corrupt, or of an unknown version, has none. */
export function parseDrafts(text: string | null): Draft[] {
  try {
    const json = objectOf(JSON.parse(text ?? ''));
    if (json.version === 1) return readVersion1(json);
    return json.version === VERSION ? [json, ...listOf(json.others)].flatMap(readDraft) : [];
  } catch {
    return [];
  }
}

function withObjects(_: string, value: unknown): unknown {
  if (!(value instanceof Map)) return value;
  return value.size > 0 ? Object.fromEntries(value) : undefined;
}

/** Each page's JSON, so that a keystroke pays only for the page that it changed. */
const written = new WeakMap<Changes, string>();

function stringifyPages(pages: PageChanges): string {
  const entries = [...pages].map(([name, changes]) => {
    if (!written.has(changes)) written.set(changes, JSON.stringify(changes, withObjects));
    return `${JSON.stringify(name)}:${written.get(changes)}`;
  });
  return `{${entries.join()}}`;
}

/** The members of a draft's JSON, without the braces. */
const membersOf = ({ changes, ...rest }: Draft): string =>
  `${JSON.stringify(rest, withObjects).slice(1, -1)},"changes":${stringifyPages(changes)}`;

/** Writes the newest draft, with those of other forms that use the same key. */
export function stringifyDrafts([newest, ...others]: readonly Draft[]): string {
  const rest = others.map((draft) => `{${membersOf(draft)}}`).join();
  return `{"version":${VERSION},${membersOf(newest)}${rest && `,"others":[${rest}]`}}`;
}

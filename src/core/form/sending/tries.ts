import { ROW_GROUP } from '../../hooks/roles.js';
import { newKey } from '../../saving/key.js';
import { answerOf } from '../answers.js';
import { digest } from '../digest.js';
import type { Attempt } from '../draft/changes.js';
import { groupByName, isHiddenInput, isToken, type Field } from '../fields.js';
import { MANAGEMENT } from '../out-of-play.js';
import { VALUE } from '../rule-attributes.js';

/** What each field held when it was sent. */
export type Sent = ReadonlyMap<Field, readonly string[]>;

/** One set of answers under its key, however often it is sent. */
export interface Try extends Attempt {
  /** A digest of the page's own hidden inputs, which `answers` leaves out. */
  readonly hidden: string;
  readonly sent: Sent;
  /** How often it was sent with no word of what became of it. */
  unanswered: number;
}

/** The hidden inputs that follow from no answer, by name. Each rendering may give them other values. */
export function hiddenOfPage(fields: readonly Field[]): Map<string, Field[]> {
  const isOfPage = (field: Field): boolean =>
    isHiddenInput(field) && !field.hasAttribute(VALUE) && !field.closest(ROW_GROUP);
  const groups = [...groupByName(fields)];
  return new Map(groups.filter(([name, it]) => !MANAGEMENT.test(name) && it.every(isOfPage)));
}

function digestOfHidden(fields: readonly Field[]): string {
  const groups = [...hiddenOfPage(fields)].filter(([name]) => !isToken(name));
  return digest(groups.map(([name, group]) => [name, answerOf(group)]));
}

/** Gives the same answers the same key for as long as a server may have stored them. */
export class Tries {
  #open: Try[] = [];

  /** The latest that a server may have stored. */
  get inDoubt(): Try | undefined {
    return this.#open.findLast((it) => it.unanswered > 0);
  }

  /** Call as answers are sent, and with its key for a try that a draft has brought back. */
  begin(answers: string, fields: readonly Field[], key?: string): Try {
    const hidden = digestOfHidden(fields);
    const known = this.#open.find((it) => it.answers === answers && it.hidden === hidden);
    const sent = new Map(fields.map((field) => [field, answerOf([field])]));
    const begun = { key: key ?? known?.key ?? newKey(), answers, hidden, sent };
    const unanswered = (known?.unanswered ?? 0) + 1;
    this.#open = [...this.#open.filter((it) => it !== known), { ...begun, unanswered }];
    return this.#open.at(-1)!;
  }

  /** A refusal says nothing about an earlier sending of the same answers. */
  noteRefusal(refused: Try, keepsKey: boolean): void {
    if (--refused.unanswered === 0 && !keepsKey)
      this.#open = this.#open.filter((it) => it !== refused);
  }

  /** What may have been stored of the record that these fields now edit. */
  lostFrom(fields: readonly Field[]): Sent[] {
    const hidden = digestOfHidden(fields);
    return this.#open.filter((it) => it.unanswered && it.hidden === hidden).map((it) => it.sent);
  }

  /** The server has said what it holds. */
  clear(): void {
    this.#open = [];
  }
}

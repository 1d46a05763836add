import type { Getter } from '../format/context.js';
import { read, toText } from '../format/values.js';
import type { Turn } from './variables.js';

/** One arm of an `if` or a `switch`. */
export interface Arm {
  /** Given the subject of a `switch`. `else` and `default` have none. */
  test?: ((turn: Turn, subject: unknown) => unknown) | undefined;
  body: Block[];
}

/** A parsed template is a list of these. */
export type Block =
  | string
  | Getter
  | { kind: 'if' | 'switch' | 'plain'; subject?: Getter; arms: Arm[] }
  | { kind: 'for' | 'foreach'; subject: Getter; between: string; arms: Arm[] };

function itemsOf(subject: unknown): unknown[] {
  if (typeof subject === 'object' && subject && Symbol.iterator in subject) {
    return Array.from(subject as Iterable<unknown>);
  }
  // `for` over a single value steps into it.
  return subject ? [subject] : [];
}

/** Prints blocks through `write`. */
export function runBlocks(
  blocks: readonly Block[],
  turn: Turn,
  write: (text: string) => void,
): void {
  for (const block of blocks) {
    if (typeof block !== 'object') {
      write(typeof block === 'string' ? block : toText(block(turn.item, turn)));
      continue;
    }
    const { arms } = block;
    const subject = block.subject?.(turn.item, turn);
    if (!('between' in block)) {
      const arm = arms.find(({ test }) => test?.(turn, subject)) ?? arms.find(({ test }) => !test);
      if (arm) runBlocks(arm.body, turn, write);
      continue;
    }
    const keys = block.kind === 'foreach' ? Object.keys(subject ?? {}) : undefined;
    const items = keys?.map((key) => read(subject, key)) ?? itemsOf(subject);
    items.forEach((item, index) => {
      if (index > 0) write(block.between);
      const key = keys ? keys[index] : turn.key;
      runBlocks(arms[0].body, { item, index, count: items.length, key, parent: turn }, write);
    });
  }
}

import type { ChildPart } from 'lit';
import { getCommittedValue, getDirectiveClass } from 'lit/directive-helpers.js';
import { directive } from 'lit/directive.js';
import {
  repeat,
  type ItemTemplate,
  type KeyFn,
  type RepeatDirective,
} from 'lit/directives/repeat.js';

const Repeat = getDirectiveClass(repeat([], () => 0)) as unknown as typeof RepeatDirective;

class KeyedList extends Repeat {
  override update<Item>(
    part: ChildPart,
    args: [Iterable<Item>, KeyFn<Item> | ItemTemplate<Item>, ItemTemplate<Item>],
  ): ReturnType<RepeatDirective['update']> {
    const committed = getCommittedValue(part);
    // Lit empties the slots of its own array as it goes.
    const before = Array.isArray(committed) ? (committed.slice() as ChildPart[]) : [];
    const result = super.update(part, args);
    for (const { startNode, endNode } of before)
      if (!startNode?.parentNode) (endNode as ChildNode).remove();
    return result;
  }
}

/** Lit's `repeat`, which leaves a comment behind for each item that goes. This one removes it. */
export const keyedList = directive(KeyedList) as typeof repeat;

import { repeatHooks as hooks } from '../../../core/hooks/repeat.js';
import { found, instead } from '../outcome.js';
import type { Subject } from '../subject.js';
import { quoted } from '../wording.js';

export interface RepeatHost extends Element {
  for?: string;
  itemOf(node: Node): unknown;
}

/** With `for`, the items lie outside the element, perhaps beside those of another repeat. */
function itemsOf(host: RepeatHost): HTMLElement[] {
  const roots = [host.getRootNode() as Document, host.ownerDocument];
  const target = roots.map((root) => root.getElementById(host.for ?? '')).find(Boolean);
  return [...(target ?? host).querySelectorAll<HTMLElement>(`.${hooks.item}`)].filter((item) =>
    target
      ? item.parentNode === target && host.itemOf(item) !== undefined
      : item.parentNode?.parentNode === host,
  );
}

export const idsOf = (host: RepeatHost): string[] => [
  ...new Set(itemsOf(host).map(({ dataset }) => dataset.id!)),
];

export const repeatCommands = {
  ids: (repeat: Subject<RepeatHost>): Promise<string[]> => repeat.read(idsOf),

  item: (repeat: Subject<RepeatHost>, id: string | number): Promise<Element> =>
    repeat.seek(`the item "${id}"`, () => {
      const item = itemsOf(repeat.host).find(({ dataset }) => dataset.id === String(id));
      return item ? found(item) : instead(`Its items are: ${quoted(idsOf(repeat.host))}.`);
    }),
};

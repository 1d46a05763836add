import type { WebElement } from 'selenium-webdriver';
import { repeatHooks as hooks } from '../../core/hooks/repeat.js';
import { Harness } from './harness.js';

/** With `for`, the items lie outside the element, perhaps beside those of another repeat. */
const ITEMS = `
  const target = host.for && (host.getRootNode().getElementById(host.for) ?? document.getElementById(host.for));
  const items = [...(target || host).getElementsByClassName('${hooks.item}')].filter((it) =>
    target ? it.parentNode === target && host.itemOf(it) !== undefined : it.parentNode.parentNode === host);
  const ids = [...new Set(items.map((it) => it.dataset.id))];`;

/** Reads a `<cleat-repeat>`. */
export class RepeatHarness extends Harness {
  static readonly tag = 'cleat-repeat';

  /** The ids of the items on show, in order. */
  ids(): Promise<string[]> {
    return this.seek('the items', `${ITEMS} return found(ids);`);
  }

  /** An item's first top-level element. */
  item(id: string | number): Promise<WebElement> {
    const script = `${ITEMS}
      const item = items.find((it) => it.dataset.id === args[0]);
      return item ? found(item) : instead('Its items are: ' + quoted(ids) + '.');`;
    return this.seek(`the item "${id}"`, script, String(id));
  }
}

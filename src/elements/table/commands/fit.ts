import { EffectType } from '../../tree/state/transaction.js';
import type { TableHost } from '../host.js';
import { changeColumn } from './view.js';

/** Has a column's cells measured again, by its key. */
export const remeasure = new EffectType<string>();

/** Makes a column as wide as the rows on show need. */
export function fitColumn(host: TableHost, key: string): void {
  const { tree } = host;
  changeColumn(host, key, { width: undefined });
  tree.dispatch({ origin: 'user', effects: [remeasure.of(key)] });
  tree.settings.renderNow();
}

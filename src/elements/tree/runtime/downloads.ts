// The parts of the tree that are downloaded on first use.
import { OnDemand } from '../../../core/element/on-demand.js';
import { patternCode } from '../state/filter.js';

export const editingCode = new OnDemand(() => import('./editing-features.js'));
export const loadingCode = new OnDemand(() => import('../features/loading.js'));
export const sortingCode = new OnDemand(() => import('../features/sorting.js'));
export const fullTextCode = new OnDemand(() => import('../features/full-text.js'));

/** Downloads a module together with the module that it depends on. */
const along = <Code>(base: OnDemand<unknown>, download: () => Promise<Code>): OnDemand<Code> =>
  new OnDemand(async () => (await Promise.all([download(), base.load()]))[0]);

export const cellsCode = along(editingCode, () => import('../features/cells.js'));
export const clipboardCode = along(editingCode, () => import('../features/clipboard.js'));
export const creationCode = along(editingCode, () => import('../features/creation.js'));
export const dragCode = along(editingCode, () => import('../features/drag.js'));
export const serverCode = along(patternCode, () => import('../server/server.js'));
export const actionsCode = new OnDemand(() => import('../features/actions.js'));
export const iconsCode = new OnDemand(() => import('../features/icons.js'));
export const menuCode = new OnDemand(() => import('../features/menu.js'));
export const resizeCode = new OnDemand(() => import('../features/resize.js'));

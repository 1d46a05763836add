import { OnDemand } from '../../core/element/on-demand.js';

/** What remembers answers, rows and the page: drafts, and the page in the URL. */
export const memoryCode = new OnDemand(() => import('./memory.js'));

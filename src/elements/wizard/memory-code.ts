import { OnDemand } from '../../core/element/on-demand.js';

/** The code for drafts and for the page in the URL, which is downloaded on first use. */
export const memoryCode = new OnDemand(() => import('./memory.js'));

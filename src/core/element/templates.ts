import { OnDemand } from './on-demand.js';

/** The template compiler. The built-in English texts do without it. */
export const templates = new OnDemand(() => import('./template-code.js'));

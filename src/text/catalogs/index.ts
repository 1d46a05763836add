export type { Catalog } from './catalog.js';
export { fromI18next } from './i18next.js';
export { fromIcu } from './icu.js';
export { fromPo } from './po.js';

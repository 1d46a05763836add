export type { Catalog } from './catalog.js';
export { fromI18next, type I18nextOptions } from './i18next.js';
export { fromIcu, type IcuOptions } from './icu.js';
export { fromPo } from './po.js';
export type { CatalogOptions, CatalogWarning } from './warnings.js';

// What only a wizard with `persist`, `url-param` or a formset needs.
export { noteArrival, wasBegun, watchReturns } from './controllers/returning.js';
export { UrlSync } from './controllers/url.js';
export { changesRows } from './draft/changes.js';
export { fieldsByRecord } from './draft/fields-by-record.js';
export { flatten } from './draft/flatten.js';
export { identityOfForm } from './draft/form-identity.js';
export { parseDrafts } from './draft/format.js';
export { forgetIdentities } from './draft/identify-rows.js';
export { isWorthOffering, noticeOf } from './draft/notice.js';
export { Recorder } from './draft/recorder.js';
export { Restoration } from './draft/restoration.js';
export { DraftStorage } from './draft/storage.js';
export { renderNotice } from './view/render-notice.js';

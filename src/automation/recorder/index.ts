import { currentRecording } from './recording.js';

export type { CodeOptions, Language } from './code/write.js';
export type { TypedValue } from './marking.js';
export { showRecorder } from './panel.js';
export { record, type Recording, type RecordOptions } from './recording.js';

// A recording from the page before goes on as soon as this module has loaded.
if (typeof document !== 'undefined') currentRecording();

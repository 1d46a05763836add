import type { Language } from '../../src/automation/recorder/index.js';

export const START = 'cleat/recorder/start';
export const STOP = 'cleat/recorder/stop';
/** From the preview, with a `Report`. */
export const REPORT = 'cleat/recorder/report';

export interface Report {
  isRecording: boolean;
  code?: Record<Language, { plain: string; shaken: string }>;
}

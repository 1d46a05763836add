import type { Language } from '../../src/automation/recorder/index.js';

export const START = 'cleat/recorder/start';
export const CHECK = 'cleat/recorder/check';
export const MARK = 'cleat/recorder/mark';
export const STOP = 'cleat/recorder/stop';
/** From the preview, with a `Report`. */
export const REPORT = 'cleat/recorder/report';

export interface Report {
  isRecording: boolean;
  variables?: string[];
  typedValues?: { field: string; text: string }[];
  code?: Record<Language, { plain: string; shaken: string }>;
}

// The Recorder panel. The manager shows it, and the preview records.
import { fileURLToPath } from 'node:url';

const beside = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

export const managerEntries = (entries: string[] = []): string[] => [
  ...entries,
  beside('panel.tsx'),
];

export const previewAnnotations = (entries: string[] = []): string[] => [
  ...entries,
  beside('in-preview.ts'),
];

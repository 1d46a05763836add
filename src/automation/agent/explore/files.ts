import type { Field } from '../field-plan.js';
import { fireEditEvents } from '../typing.js';

const TYPES: Record<string, string> = {
  txt: 'text/plain',
  csv: 'text/csv',
  pdf: 'application/pdf',
  png: 'image/png',
  jpg: 'image/jpeg',
  mp3: 'audio/mpeg',
  mp4: 'video/mp4',
};

/** A small file with a name and a type that the field accepts. */
export function sampleFile({ accept }: Field, number = 1): File {
  const wanted = accept.split(',')[0].trim().toLowerCase() || '.txt';
  const known = Object.keys(TYPES).find((it) => TYPES[it].startsWith(wanted.replace('*', '')));
  const extension = known ?? wanted.split(/[./]/).at(-1)!;
  const type = TYPES[extension] ?? (wanted.includes('/') ? wanted : '');
  return new File(['sample'], `sample${number > 1 ? number : ''}.${extension}`, { type });
}

/** Gives a field files as the browser's picker does. A driver can only send ones that are on disk. */
export function attach(field: Field, files: File[]): void {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  field.files = transfer.files;
  fireEditEvents(field);
}

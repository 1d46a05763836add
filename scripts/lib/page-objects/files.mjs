import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../shell.mjs';
import { javaFiles } from './java.mjs';
import { javaScriptFiles } from './javascript.mjs';
import { pythonFiles } from './python.mjs';

async function formatted([path, code]) {
  const filepath = join(ROOT, path);
  return [path, await format(code, { ...(await resolveConfig(filepath)), filepath })];
}

/** The source files that are written from the table of methods, as `[path, text]`. */
export async function pageObjectFiles() {
  const javaScript = await Promise.all(javaScriptFiles().map(formatted));
  return [...javaScript, ...pythonFiles(), ...javaFiles()];
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/shell.mjs';

const WATCHER = '<script src="/e2e/support/complaints.js"></script>';

export const readProjectFile = (path) => readFileSync(join(ROOT, path), 'utf8');

/** Sends a page that keeps a list of `complaints`. */
export function sendPage(response, html, headers = {}, status = 200) {
  response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', ...headers });
  const rest = html.replace(/^\s*<!doctype html>/i, '');
  response.end(
    `<!doctype html>${WATCHER}<link rel="icon" href="/e2e/support/complaints.js">${rest}`,
  );
}

/** For `useBrowser`: sends each `.html` file of the project that way. */
export function watchPages(request, response, next) {
  const { pathname } = new URL(request.url, 'http://127.0.0.1');
  return pathname.endsWith('.html') ? sendPage(response, readProjectFile(pathname)) : next();
}

export const complaintsIn = (driver) => driver.executeScript('return window.complaints');

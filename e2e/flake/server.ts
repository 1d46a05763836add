import type { IncomingMessage, ServerResponse } from 'node:http';
import { sendPage, watchPages } from '../support/pages.js';
import { randomDelays } from './delays.js';

const leaf = (id: string) => ({ id, label: id });
export const TOP_ROWS = [...[...'abc'].map(leaf), { ...leaf('more'), lazy: true }];
const CHILDREN = Array.from({ length: 1000 }, (_, at) => leaf(`more-${at}`));

let delay: () => Promise<void>;
let journal: string[];

export function startRound(seed: number): void {
  delay = randomDelays(-seed);
  journal = [];
}

/** Answers everything late, and sends a JSON body later than its headers. */
export async function handle(request: IncomingMessage, response: ServerResponse, next: () => void) {
  await delay();
  const [path, query] = request.url!.split('?');
  if (path === '/thanks') return sendPage(response, '<h1>Thanks</h1>');
  if (path !== '/rows' && path !== '/journal') return watchPages(request, response, next);
  if (request.method === 'POST') journal.push(query);
  response.writeHead(200, { 'content-type': 'application/json' }).flushHeaders();
  await delay();
  const rows = query ? CHILDREN : TOP_ROWS;
  response.end(JSON.stringify(path === '/journal' ? journal.map(leaf) : rows));
}

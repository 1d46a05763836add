import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Starts the README's sample server from a copy of Cleat, on the `index.html` in `folder`. */
export async function startQuickStart(cleat, folder) {
  const server = spawn(process.execPath, [join(cleat, 'docs/quick-start/server.mjs')], {
    cwd: folder,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(server.stdout)) {
    return { url: line.replace('Open ', ''), close: () => void server.kill() };
  }
  throw new Error('The sample server ended before it was listening.');
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';

/** Starts a program that ends with this process at the latest. Returns it, with `stop()`. */
export function startProgram(program, args, options) {
  const child = spawn(program, args, { stdio: 'ignore', ...options });
  const kill = () => child.kill();
  process.once('exit', kill);
  const ended = once(child, 'exit').then(() => process.off('exit', kill));
  return Object.assign(child, { ended, stop: () => (kill(), ended) });
}

/** Starts a WebDriver server on a free port of loopback. Resolves with `{ url, stop }`. */
export async function startDriverServer(program, args = [], env = process.env) {
  const port = await findFreePort('127.0.0.1');
  const url = `http://127.0.0.1:${port}`;
  const { ended, stop } = startProgram(program, [`--port=${port}`, ...args], { env });
  await waitForServer(url, 60_000, ended).catch(async (cause) => {
    await stop();
    throw new Error(`${program} did not start.`, { cause });
  });
  return { url, stop };
}

/** Starts an X server with no monitor. Resolves with `{ display, stop }`. */
export async function startScreen(program) {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
  const { stdout, ended, stop } = startProgram(program, args, {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await Promise.race([once(stdout, 'data'), ended.then(() => [])]);
  if (!number) throw new Error(`${program} did not start.`);
  return { display: `:${String(number).trim()}`, stop };
}

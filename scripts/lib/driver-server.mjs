import { once } from 'node:events';
import { execa } from 'execa';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';

/** Starts a program that ends with this process at the latest. `stop()` resolves once it has. */
export function startProgram(program, args, options) {
  const child = execa(program, args, { stdio: 'ignore', reject: false, ...options });
  async function stop() {
    child.kill();
    await child;
  }
  return { child, stop };
}

/** Starts a WebDriver server on a free port of loopback. Resolves with `{ url, stop }`. */
export async function startDriverServer(program, args = [], env = {}) {
  const port = await findFreePort('127.0.0.1');
  const url = `http://127.0.0.1:${port}`;
  const { child, stop } = startProgram(program, [`--port=${port}`, ...args], { env });
  await waitForServer(url, 60_000, child).catch(async (cause) => {
    await stop();
    throw new Error(`${program} did not start.`, { cause });
  });
  return { url, stop };
}

/** Starts an X server with no monitor. Resolves with `{ display, stop }`. */
export async function startScreen(program) {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
  const { child, stop } = startProgram(program, args, {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await Promise.race([once(child.stdout, 'data'), child.then(() => [])]);
  if (!number) throw new Error(`${program} did not start.`);
  return { display: `:${String(number).trim()}`, stop };
}

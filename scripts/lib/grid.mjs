// A Selenium Grid of one hub and two nodes. Every part of it listens on loopback only.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { findChrome } from './chrome.mjs';
import { startProgram } from './driver-server.mjs';
import { classPathOf } from './java.mjs';
import { ROOT } from './shell.mjs';

const LOOPBACK = '127.0.0.1';
const FOLDER = join(ROOT, '.cache/grid');
const NODES = ['node-1', 'node-2'];
// A test may hold one browser while it starts another.
const BROWSERS_PER_NODE = 3;
const START_TIMEOUT = 120_000;

const logOf = (name) => join(FOLDER, `${name}.log`);

async function freePorts(count) {
  const ports = new Set();
  while (ports.size < count) ports.add(await findFreePort(LOOPBACK));
  return [...ports];
}

/** Names the browser and its driver, so that a node neither looks for them nor downloads them. */
function writeNodeConfig() {
  const { browser, driver } = findChrome();
  const stereotype = { browserName: 'chrome', 'goog:chromeOptions': { binary: browser } };
  const file = join(FOLDER, 'node.toml');
  const lines = [
    '[node]',
    'detect-drivers = false',
    'selenium-manager = false',
    'override-max-sessions = true',
    `max-sessions = ${BROWSERS_PER_NODE}`,
    '[[node.driver-configuration]]',
    'display-name = "Chromium"',
    `max-sessions = ${BROWSERS_PER_NODE}`,
    `webdriver-executable = ${JSON.stringify(driver)}`,
    `stereotype = ${JSON.stringify(JSON.stringify(stereotype))}`,
  ];
  writeFileSync(file, lines.join('\n'));
  return file;
}

async function countNodesUp(url) {
  const response = await fetch(`${url}/status`).catch(() => undefined);
  // A hub that is still starting may answer with no list of nodes.
  const { nodes = [] } = response?.ok ? (await response.json()).value : {};
  return nodes.filter(({ availability }) => availability === 'UP').length;
}

async function waitForNodes(url, programs) {
  const deadline = Date.now() + START_TIMEOUT;
  while ((await countNodesUp(url)) < NODES.length) {
    if (Date.now() > deadline || programs.some(({ child }) => child.exitCode !== null)) {
      throw new Error(`The Grid did not start. Its logs are in ${FOLDER}.`);
    }
    await setTimeout(250);
  }
}

/** How many browsers each node has started. */
const sessionsByNode = () =>
  NODES.map((name) => readFileSync(logOf(name), 'utf8').split('Session created').length - 1);

/** Resolves with `{ url, processIds, sessionsByNode, stop }` once both nodes have joined the hub. */
export async function startGrid() {
  const classPath = classPathOf('test/grid');
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  const [publish, subscribe, hubPort, ...nodePorts] = await freePorts(3 + NODES.length);
  const url = `http://${LOOPBACK}:${hubPort}`;

  function start(role, name, port, options = []) {
    const java = ['-Djava.net.preferIPv4Stack=true', '--class-path', classPath];
    const address = ['--host', LOOPBACK, '--port', `${port}`];
    const bus = [
      ...['--publish-events', `tcp://${LOOPBACK}:${publish}`],
      ...['--subscribe-events', `tcp://${LOOPBACK}:${subscribe}`],
    ];
    const log = ['--log', logOf(name), '--tracing', 'false'];
    const args = [...java, 'org.openqa.selenium.grid.Main', role, ...address, ...bus, ...log];
    const env = { SE_OFFLINE: 'true', SE_AVOID_STATS: 'true' };
    return startProgram('java', [...args, ...options], { env });
  }

  const nodeOptions = ['--config', writeNodeConfig(), '--grid-url', url, '--register-cycle', '1'];
  const programs = [
    start('hub', 'hub', hubPort),
    ...NODES.map((name, at) => start('node', name, nodePorts[at], nodeOptions)),
  ];
  const stop = () => Promise.all(programs.map((program) => program.stop()));
  await waitForNodes(url, programs).catch(async (error) => {
    await stop();
    throw error;
  });
  return { url, processIds: programs.map(({ child }) => child.pid), sessionsByNode, stop };
}

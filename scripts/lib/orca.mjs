// Runs the Orca screen reader on a desktop of its own, with no monitor and no sound.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { startProgram, startScreen } from './driver-server.mjs';
import { installDebianPackages } from './install.mjs';
import { findOnPath } from './programs.mjs';

const PACKAGES = ['orca', 'speech-dispatcher', 'at-spi2-core', 'xvfb', 'xdotool', 'dbus-x11'];
const PROGRAMS = ['orca', 'speech-dispatcher', 'Xvfb', 'xdotool', 'dbus-daemon'];
const POLL = 50;
const TIMEOUT = 30_000;

const QUIET_SETTINGS = {
  general: {
    enableBraille: false,
    enableKeyEcho: false,
    enablePositionSpeaking: true,
    pageSummaryOnLoad: false,
    sayAllOnLoad: false,
  },
  profiles: { default: { profile: ['Default', 'default'] } },
  keybindings: {},
  pronunciations: {},
};

/** The files of the private home folder. */
const HOME_FILES = {
  '.libao': 'default_driver=null\n',
  'speech/speechd.conf': 'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\n',
  '.local/share/orca/user-settings.conf': JSON.stringify(QUIET_SETTINGS),
  // Otherwise the log is written in blocks, long after the words were said.
  '.local/share/orca/orca-customizations.py':
    'from orca import debug\ndebug.debugFile.reconfigure(line_buffering=True)\n',
};

export function ensureOrca() {
  if (!PROGRAMS.every((program) => findOnPath(program))) installDebianPackages(...PACKAGES);
}

/** Resolves with whether `isMet` came true in time. */
export async function waitFor(isMet, timeout = TIMEOUT) {
  for (const end = Date.now() + timeout; !isMet(); await delay(POLL)) {
    if (Date.now() > end) return false;
  }
  return true;
}

function makeHome() {
  const home = mkdtempSync(join(tmpdir(), 'cleat-orca-'));
  for (const [name, text] of Object.entries(HOME_FILES)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text);
  }
  return home;
}

/** The utterances in a piece of Orca's log. */
export const speechIn = (log) =>
  [...log.matchAll(/SPEECH OUTPUT: '(.*)'\s*(?:\{|voice=)/g)]
    .map(([, words]) => words.trim())
    .filter(Boolean);

/** Resolves with `{ env, readLog, stop }`. Orca reads any program that is started with `env`. */
export async function startOrca() {
  const home = makeHome();
  const [logFile, speechSocket] = [join(home, 'orca.log'), join(home, 'speech.sock')];
  const readLog = () => (existsSync(logFile) ? readFileSync(logFile, 'utf8') : '');
  const screen = await startScreen(findOnPath('Xvfb'));
  const programs = [screen];
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    XDG_SESSION_TYPE: 'x11',
    DISPLAY: screen.display,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(home, 'bus')}`,
    SPEECHD_ADDRESS: `unix_socket:${speechSocket}`,
    ACCESSIBILITY_ENABLED: '1',
    GSETTINGS_BACKEND: 'memory',
    LANG: 'C.UTF-8',
  };

  async function start(program, args, hasStarted) {
    // Orca and the speech server may not answer a polite signal.
    programs.push(startProgram(program, args, { env, extendEnv: false, killSignal: 'SIGKILL' }));
    if (!(await waitFor(hasStarted))) throw new Error(`${program} did not start.`);
  }

  async function stop() {
    for (const program of programs.reverse()) await program.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }

  try {
    const bus = ['--session', `--address=${env.DBUS_SESSION_BUS_ADDRESS}`];
    await start('dbus-daemon', bus, () => existsSync(join(home, 'bus')));
    const speech = ['--run-single', '--timeout=0', `--config-dir=${join(home, 'speech')}`];
    const socket = ['--communication-method=unix_socket', `--socket-path=${speechSocket}`];
    await start('speech-dispatcher', [...speech, ...socket], () => existsSync(speechSocket));
    // Debian's own Python has Orca's libraries, and another may come first on the path.
    const orca = [findOnPath('orca'), `--debug-file=${logFile}`];
    await start('/usr/bin/python3', orca, () => speechIn(readLog()).length > 0);
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, readLog, stop };
}

import { run } from './lib/programs.mjs';

const options = [
  '--host',
  '127.0.0.1',
  '--port',
  '6006',
  '--no-version-updates',
  '--disable-telemetry',
];
run('storybook', ['dev', ...options, ...process.argv.slice(2)]);

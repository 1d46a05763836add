import { run } from './programs.mjs';

/** Builds the package, unless `CLEAT_BUILT` says that `npm test` has just done so. */
export function ensureBuilt() {
  if (!process.env.CLEAT_BUILT) run(process.execPath, ['scripts/build.mjs']);
}

export const buildStorybook = () => run('storybook', ['build', '--quiet', '--disable-telemetry']);

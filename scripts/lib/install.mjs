import { existsSync, readFileSync } from 'node:fs';
import { run } from './programs.mjs';

export function isRootOnDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/os-release')) return false;
  return /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/** Installs Debian's packages as root. Anyone else is told the command, and the process ends. */
export function installDebianPackages(...packages) {
  const names = packages.join(' ');
  if (!isRootOnDebian()) {
    console.error(`Some programs are missing. On Debian, run: sudo apt-get install ${names}`);
    process.exit(1);
  }
  console.log(`Some programs are missing. Installing Debian's ${names}.`);
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', ...packages], { env });
}

/** Installs a package of conda-forge's in a folder of its own. It needs `micromamba`. */
export function installCondaPackage(name, folder) {
  console.log(`Installing conda-forge's ${name} in ${folder}.`);
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  run('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...channel, name]);
}

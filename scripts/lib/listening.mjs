import { execaSync } from 'execa';
import { installDebianPackages } from './install.mjs';
import { findOnPath } from './programs.mjs';

/** The addresses that these processes listen on, such as `127.0.0.1:4444`. For Linux only. */
export function addressesOf(processIds) {
  if (!findOnPath('ss')) installDebianPackages('iproute2');
  const options = ['--listening', '--tcp', '--udp', '--numeric', '--processes', '--no-header'];
  return execaSync('ss', options, { lines: true })
    .stdout.filter((line) => processIds.some((id) => line.includes(`pid=${id},`)))
    .map((line) => line.split(/\s+/)[4]);
}

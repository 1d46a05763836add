import { installDebianPackages } from './install.mjs';
import { findOnPath } from './programs.mjs';

/** WebKitGTK's driver, by `WEBKITDRIVER_PATH` or on `PATH`, and the X server that it needs. */
export function findWebKit() {
  return {
    driver: process.env.WEBKITDRIVER_PATH || findOnPath('WebKitWebDriver'),
    screen: findOnPath('Xvfb'),
  };
}

export function ensureWebKit() {
  const { driver, screen } = findWebKit();
  if (!driver || !screen) installDebianPackages('webkit2gtk-driver', 'xvfb');
}

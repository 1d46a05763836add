import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installCondaPackage, installDebianPackages } from './install.mjs';
import { findOnPath, run } from './programs.mjs';
import { ROOT } from './shell.mjs';

const DRIVER_FOLDER = join(ROOT, '.cache/geckodriver');
const OWN_DRIVER = join(DRIVER_FOLDER, 'bin/geckodriver');

/** The browser and its driver, by `FIREFOX_PATH` and `GECKODRIVER_PATH` or on `PATH`. */
export function findFirefox() {
  return {
    browser: process.env.FIREFOX_PATH || findOnPath('firefox-esr', 'firefox'),
    driver:
      process.env.GECKODRIVER_PATH || findOnPath('geckodriver') || [OWN_DRIVER].find(existsSync),
  };
}

/** Makes sure that `findFirefox` finds both. Debian has no package of the driver. */
export function ensureFirefox() {
  const { browser, driver } = findFirefox();
  if (!browser) installDebianPackages('firefox-esr');
  if (driver) return;
  if (findOnPath('micromamba')) return installCondaPackage('geckodriver', DRIVER_FOLDER);
  if (findOnPath('cargo')) {
    console.log('Building geckodriver in .cache/geckodriver.');
    return run('cargo', ['install', '--locked', '--root', DRIVER_FOLDER, 'geckodriver']);
  }
  console.error('geckodriver is missing. Put it, micromamba or cargo on PATH.');
  process.exit(1);
}

/** Preferences for a browser that calls nobody of its own accord. */
export const FIREFOX_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'toolkit.telemetry.enabled': false,
};

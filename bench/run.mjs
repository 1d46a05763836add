import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { openBrowser } from './lib/browser.mjs';
import { writeToManual } from './lib/manual.mjs';
import { tableOf, verdictOf } from './lib/report.mjs';

const args = process.argv.slice(2);
const check = args.includes('--check');
const asked = args.filter((arg) => !arg.startsWith('--'));
const all = readdirSync(new URL('suites', import.meta.url))
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => file.split('.')[0]);

const browser = await openBrowser();
const sections = {
  machine: `Measured in Chromium ${browser.version}, on ${cpus().length} cores of ${cpus()[0].model}.`,
};
console.log(sections.machine);
try {
  for (const name of asked.length > 0 ? asked : all) {
    const { default: suite } = await import(`./suites/${name}.mjs`);
    const rows = await suite({ inFreshPage: browser.inFreshPage, driver: browser.driver, check });
    sections[name] = tableOf(rows);
    console.log(check ? `${name}: ${verdictOf(rows)}` : `\n## ${name}\n\n${sections[name]}`);
  }
} finally {
  await browser.close();
}
if (args.includes('--write') && !check) await writeToManual(sections);

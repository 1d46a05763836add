// Takes a table's copied and exported text into a real LibreOffice, and pastes what that writes.
import { ensureBuilt } from './lib/build.mjs';
import { ensureChrome } from './lib/chrome.mjs';
import { installDebianPackages } from './lib/install.mjs';
import { findOnPath } from './lib/programs.mjs';
import { filesUnder } from './lib/shell.mjs';
import { runJourneys } from './lib/suites.mjs';

await ensureChrome();
if (!findOnPath('soffice')) installDebianPackages('libreoffice-calc');
ensureBuilt();
const { isGreen } = await runJourneys(filesUnder('test/spreadsheet', '.test.ts'), {}, 1);
process.exitCode = isGreen ? 0 : 1;

// Runs LibreOffice Calc with no window, as it is set up for one locale.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A cell to put in a sheet. Calc shows it in the locale's own format for its kind. */
export type SheetValue = string | number | boolean | null | { date: string } | { euros: number };

const CSV = 'Text - txt - csv (StarCalc)';
/** The filter's options after the separators: the quote, and UTF-8. */
const OPTIONS = '34,76';
const ODF = 'urn:oasis:names:tc:opendocument:xmlns';

const settingsFor = (locale: string): string => `
  <oor:items xmlns:oor="http://openoffice.org/2001/registry">
    <item oor:path="/org.openoffice.Setup/L10N">
      <prop oor:name="ooSetupSystemLocale"><value>${locale}</value></prop>
      <prop oor:name="ooSetupCurrency"><value>EUR-${locale}</value></prop>
    </item>
  </oor:items>`;

function convert(locale: string, name: string, content: string, ...flags: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'cleat-'));
  try {
    mkdirSync(join(folder, 'user'));
    writeFileSync(join(folder, 'user/registrymodifications.xcu'), settingsFor(locale));
    writeFileSync(join(folder, name), content);
    const profile = `-env:UserInstallation=${pathToFileURL(folder)}`;
    const target = join(folder, 'out');
    execFileSync('soffice', [profile, '--headless', ...flags, '--outdir', target, name], {
      cwd: folder,
      stdio: 'pipe',
    });
    return readFileSync(join(target, readdirSync(target)[0]), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Opens a text that is split at each of `separators`, and gives the sheet as flat OpenDocument. */
export function openInCalc(locale: string, text: string, separators: string): string {
  const codes = [...separators].map((it) => it.charCodeAt(0)).join('/');
  return convert(
    locale,
    'in.csv',
    text,
    `--infilter=${CSV}:${codes},${OPTIONS}`,
    '--convert-to',
    'fods',
  );
}

/** A formula's result takes the default format of its kind, and `FV` gives money. */
function formulaFor(value: Exclude<SheetValue, string | null>): string {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return value ? 'TRUE()' : 'FALSE()';
  return 'date' in value ? `DATE(${value.date.replaceAll('-', ';')})` : `FV(0;1;0;${-value.euros})`;
}

function cellFor(value: SheetValue): string {
  if (value === null) return '<table:table-cell/>';
  if (typeof value !== 'string')
    return `<table:table-cell table:formula="of:=${formulaFor(value)}"/>`;
  const lines = value.split('\n').map((line) => `<text:p><![CDATA[${line}]]></text:p>`);
  return `<table:table-cell office:value-type="string">${lines.join('')}</table:table-cell>`;
}

/** The tab-separated text that Calc writes for these cells, each as it shows it. */
export function writtenByCalc(locale: string, rows: SheetValue[][]): string {
  const spaces = ['office', 'table', 'text'].map((it) => `xmlns:${it}="${ODF}:${it}:1.0"`);
  const cells = rows.map(
    (row) => `<table:table-row>${row.map(cellFor).join('')}</table:table-row>`,
  );
  const sheet = `<?xml version="1.0" encoding="UTF-8"?>
    <office:document ${spaces.join(' ')} xmlns:of="${ODF}:of:1.2"
      office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
      <office:body><office:spreadsheet><table:table>${cells.join('')}</table:table></office:spreadsheet></office:body>
    </office:document>`;
  // The last three: from the first line, with no quotes around every text, and as shown.
  return convert(
    locale,
    'in.fods',
    sheet,
    '--convert-to',
    `csv:${CSV}:9,${OPTIONS},1,,0,false,true,true`,
  );
}

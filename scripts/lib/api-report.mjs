import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { elementsIn } from './manifest.mjs';
import { filesUnder, ROOT } from './shell.mjs';

export const REPORT_FILE = join(ROOT, 'test/api/report.txt');
export const SIGNATURES_FILE = join(ROOT, 'test/api/signatures.txt');

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const readJson = (file) => JSON.parse(read(file));

/** Each module that users can import, with its file. */
export function entries() {
  const locales = filesUnder('dist/text/locales', '.d.ts').map((file) => basename(file, '.d.ts'));
  return Object.entries(readJson('package.json').exports)
    .map(([path, target]) => [path, target.default ?? target])
    .flatMap(([path, file]) =>
      path.includes('*')
        ? locales.map((name) => [path.replace('*', name), file.replace('*', name)])
        : [[path, file]],
    )
    .map(([path, file]) => ({ name: `cleat-ui${path.slice(1)}`, file: join(ROOT, file) }));
}

/** Each export of each entry, with its symbol, and the checker that knows its type. */
function readExports() {
  const typesOf = ({ file }) => file.replace(/(?<!\.min|\/loader|\/types\/\w+)\.js$/, '.d.ts');
  const modules = entries().filter((entry) => typesOf(entry) !== entry.file);
  const program = ts.createProgram(modules.map(typesOf), { module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const list = modules.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry)));
    return checker.getExportsOfModule(module).map((exported) => {
      const { name, flags } = exported;
      const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      return { entry: entry.name, name, symbol };
    });
  });
  return { checker, list };
}

let exported;
const exportsOnce = () => (exported ??= readExports());

const isOwnAndPublic = ({ name, valueDeclaration: declaration }) =>
  !name.startsWith('#') &&
  !!declaration &&
  !declaration.getSourceFile().fileName.includes('/node_modules/') &&
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/** Exported values and types, and the members of exported classes that are not elements. */
function exportLines() {
  const { checker, list } = exportsOnce();
  return list.flatMap(({ entry, name, symbol }) => {
    // By its type, so that an alias of a class has that class's members.
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const hasMembers = type.symbol?.flags & ts.SymbolFlags.Class && !name.startsWith('Cleat');
    const members = hasMembers ? type.getProperties() : [];
    const names = [name, ...members.filter(isOwnAndPublic).map((it) => `${name}#${it.name}`)];
    return names.map((it) => `${entry} export ${it}`);
  });
}

/** The declaration of every export and of its members, as the package's types have it. */
export function currentSignatures() {
  const { checker, list } = exportsOnce();
  const printer = ts.createPrinter({ removeComments: true });
  const textsOf = ({ declarations = [] }) =>
    declarations.map((node) =>
      printer
        .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        .replace(/\s+/g, ' ')
        .replace(/^(export |declare )+/, ''),
    );
  const hasMembers = ts.SymbolFlags.Class | ts.SymbolFlags.Interface;
  const lines = list.flatMap(({ name, symbol }) => {
    // A locale's type would list every text.
    if (name === 'messages') return [];
    if (!(symbol.flags & hasMembers)) return textsOf(symbol).map((text) => `${name}: ${text}`);
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOwnAndPublic);
    return members.flatMap(textsOf).map((text) => `${name}: ${text}`);
  });
  return `${[...new Set(lines)].sort().join('\n')}\n`;
}

function elementLines() {
  return elementsIn(readJson('dist/custom-elements.json')).flatMap((element) => {
    const { tagName, attributes = [], members, events = [], slots = [] } = element;
    return [
      ...attributes.map(({ name }) => `attribute ${name}`),
      ...members.map(({ kind, name }) => `${kind === 'field' ? 'property' : kind} ${name}`),
      ...events.map(({ name }) => `event ${name}`),
      ...slots.map(({ name }) => `slot ${name || '(default)'}`),
    ].map((line) => `<${tagName}> ${line}`);
  });
}

/** Everything that a program can depend on in the built package, one name on each line. */
export async function currentApi() {
  const { hooks } = await import('../../dist/core/hooks/index.js');
  const { messages } = await import('../../dist/text/locales/de.js');
  const tokens = read('dist/cleat.min.js').match(/(?<=var\()--cleat-[\w-]+/g);
  return new Set([
    ...entries().map(({ name }) => `${name} entry`),
    ...exportLines(),
    ...elementLines(),
    ...Object.values(hooks).flatMap((parts) => Object.values(parts).map((it) => `hook ${it}`)),
    ...Object.keys(messages).map((key) => `message ${key}`),
    ...tokens.map((token) => `css ${token}`),
  ]);
}

export const releasedApi = () => new Set(readFileSync(REPORT_FILE, 'utf8').match(/.+/g));

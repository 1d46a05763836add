import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { elementsIn } from './manifest.mjs';
import { filesUnder, ROOT } from './shell.mjs';

export const REPORT_FILE = join(ROOT, 'test/api/report.txt');

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const readJson = (file) => JSON.parse(read(file));

/** Each module that users can import, with its file. */
export function entries() {
  const locales = filesUnder('dist/text/locales', '.d.ts').map((file) => basename(file, '.d.ts'));
  return Object.entries(readJson('package.json').exports)
    .flatMap(([path, file]) =>
      path.includes('*')
        ? locales.map((name) => [path.replace('*', name), file.replace('*', name)])
        : [[path, file]],
    )
    .map(([path, file]) => ({ name: `cleat-ui${path.slice(1)}`, file: join(ROOT, file) }));
}

/** Exported values and types, and the members of exported classes that are not elements. */
function exportLines() {
  const typesOf = ({ file }) => file.replace(/(?<!\.min|\/loader)\.js$/, '.d.ts');
  const modules = entries().filter((entry) => typesOf(entry) !== entry.file);
  const program = ts.createProgram(modules.map(typesOf), { module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const isOwnAndPublic = ({ name, valueDeclaration: declaration }) =>
    !name.startsWith('#') &&
    !declaration.getSourceFile().fileName.includes('/node_modules/') &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  return modules.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry)));
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const { name, flags } = exported;
      const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      // By its type, so that an alias of a class has that class's members.
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const hasMembers = type.symbol?.flags & ts.SymbolFlags.Class && !name.startsWith('Cleat');
      const members = hasMembers ? type.getProperties() : [];
      const names = [name, ...members.filter(isOwnAndPublic).map((it) => `${name}#${it.name}`)];
      return names.map((it) => `${entry.name} export ${it}`);
    });
  });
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

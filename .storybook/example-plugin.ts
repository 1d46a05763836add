import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

type Read = (file: string) => string;

const SUFFIX = '?example';

const indent = (text: string, by = '  '): string => text.replace(/^(?=.)/gm, by);

function dedent(text: string): string {
  const [margin] = /^ *(?=\S)/m.exec(text) ?? [''];
  return text.replace(new RegExp(`^${margin}`, 'gm'), '').trim();
}

/** Joins a script and the files that it imports into one, with the package's imports on top. */
function joinScripts(entry: string, entryFile: string, read: Read): string {
  const imported = new Map<string, Set<string>>();
  const bodies = new Map<string, string>();
  function add(code: string, file: string): void {
    const body = code.replace(
      /^import (?:\{([^}]*)\} from )?'(.+)';\n?/gm,
      (_, names: string, from: string) => {
        const path = resolve(dirname(file), from);
        if (!from.startsWith('.')) {
          imported.set(from, new Set([...(imported.get(from) ?? []), ...names.match(/\w+/g)!]));
        } else if (!bodies.has(path)) add(read(path), path);
        return '';
      },
    );
    bodies.set(file, body.replace(/^export /gm, '').trim());
  }
  add(entry, entryFile);
  const imports = [...imported].map(
    ([from, names]) => `import { ${[...names].join(', ')} } from '${from}';`,
  );
  return [imports.join('\n'), ...bodies.values()].filter(Boolean).join('\n\n');
}

/** An example as one text, with the markup, scripts and styles that it shares written out in it. */
export function assemble(file: string, read: Read): string {
  const beside = (path: string): string => read(resolve(dirname(file), path)).trim();
  return read(file)
    .replace(
      /^( *)<!-- include (\S+)(?: (\w+))? -->/gm,
      (_, margin: string, path: string, tag?: string) =>
        indent(
          tag ? dedent(beside(path).split(new RegExp(`</?${tag}>`))[1]) : beside(path),
          margin,
        ),
    )
    .replace(/<script type="module">([^]*?)<\/script>/, (_, code: string) => {
      const script = joinScripts(dedent(code), file, read);
      return `<script type="module">\n${indent(script)}\n</script>`;
    })
    .replace(
      /<link rel="stylesheet" href="(\.[^"]+)" \/>/g,
      (_, path: string) => `<style>\n${indent(beside(path))}\n</style>`,
    )
    .replaceAll('</style>\n<style>', '')
    .trim();
}

/** `import text from './basic.html?example'` gives an example that needs no other file of ours. */
export const examplePlugin: Plugin = {
  name: 'cleat-example',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith(SUFFIX)) return undefined;
    const text = assemble(id.slice(0, -SUFFIX.length), (file) => {
      this.addWatchFile(file);
      return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
    });
    return `export default ${JSON.stringify(text)};`;
  },
};

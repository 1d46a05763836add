// The stories as plain pages, which load in a fraction of the time that Storybook takes.
// `npm run test:stories` checks that a story and its pasted code behave alike.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build, type Plugin } from 'esbuild';
import { assemble } from '../../.storybook/example-plugin.js';
import { wholePage } from '../../.storybook/whole-page.js';
import { ensureListing } from '../../scripts/lib/listing.mjs';
import { filesUnder, ROOT } from '../../scripts/lib/shell.mjs';

ensureListing();

const read = (file) => readFileSync(file, 'utf8');
const dashed = (name) => name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])| /g, '-');

/** What Vite does with `?example` and `?inline`. */
const textImports: Plugin = {
  name: 'text-imports',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\?(example|inline)$/ }, ({ path, resolveDir }) => {
      const [file, namespace] = path.split('?');
      return { path: createRequire(resolve(resolveDir, 'index.js')).resolve(file), namespace };
    });
    const asText = (namespace, textOf) =>
      onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: textOf(path),
        loader: 'text',
      }));
    asText('example', (file) => assemble(file, read));
    asText('inline', read);
  },
};

let bundle;
async function bundleStories() {
  const files = filesUnder('stories', '.stories.ts').filter((file) => !file.includes('journeys'));
  const lines = files.map((file, at) => `export * as _${at} from ${JSON.stringify(`./${file}`)};`);
  const { outputFiles } = await build({
    stdin: { contents: lines.join('\n'), resolveDir: ROOT },
    bundle: true,
    globalName: 'modules',
    plugins: [textImports],
    write: false,
  });
  return `${outputFiles[0].text}; modules`;
}

/** Every story but the journeys, as `{ id, tags, render }`. `url` is where the project is served. */
export async function loadStories(url = 'http://127.0.0.1') {
  // Storybook serves the examples' data beside its own page.
  const scope = { URL, location: new URL('/examples/', url) };
  const modules = runInNewContext(await (bundle ??= bundleStories()), scope);
  return Object.values(modules).flatMap(({ default: meta, ...stories }) =>
    Object.entries(stories).map(([name, story]) => ({
      id: `${dashed(meta.title)}--${dashed(name)}`.toLowerCase(),
      tags: [...(meta.tags ?? []), ...(story.tags ?? [])],
      render: () => story.render({ ...meta.args, ...story.args }, { globals: { scheme: 'light' } }),
    })),
  );
}

/** The page that "Show code" gives for a story, with the look that it has in Storybook. */
export async function storyPage(id, { url, dir = 'ltr' }) {
  const story = (await loadStories(url)).find((it) => it.id === id);
  if (!story) throw new RangeError(`There is no story "${id}".`);
  const style = '<link rel="stylesheet" href="/.storybook/preview.css" />';
  return wholePage(`${style}<div class="story">${story.render()}</div>`, id)
    .replace('<html', `<html dir="${dir}"`)
    .replace(/<body.*>/, '')
    .replaceAll('node_modules/cleat-ui/', '');
}

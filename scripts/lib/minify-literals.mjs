import { transform } from 'esbuild';
import { readFile } from 'node:fs/promises';

// Bundlers leave template literals alone, so users would ship their indentation.
const CSS_LITERAL = /\bcss`([^`$]*)`/g;

// An escape such as \21b0 is not valid in a template literal, so characters stay as they are.
async function minifyCss(source) {
  const { code } = await transform(source, { loader: 'css', minify: true, charset: 'utf8' });
  return code.trim();
}

/** An esbuild plugin that minifies each `css` literal that has no interpolation. */
export const minifyLiterals = {
  name: 'minify-literals',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      const literals = [...source.matchAll(CSS_LITERAL)];
      const minified = await Promise.all(literals.map(([, css]) => minifyCss(css)));
      const contents = source.replace(CSS_LITERAL, () => `css\`${minified.shift()}\``);
      return { contents, loader: 'ts' };
    });
  },
};

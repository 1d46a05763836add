import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build as bundle } from 'esbuild';
import { build as buildWithVite } from 'vite';
import { startDriver } from '../../e2e/support/driver.mjs';
import { runWithDriver } from '../../e2e/support/examples.js';
import { deadLinksIn } from '../../e2e/support/links.js';
import { readProjectFile } from '../../e2e/support/pages.js';
import { README } from '../../e2e/support/readme.js';
import { entries } from '../../scripts/lib/api-report.mjs';
import { startQuickStart } from '../../scripts/lib/quick-start.mjs';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';

const FAMILIES = [
  'form',
  'wizard',
  'dialog',
  'tree',
  'table',
  'tree-select',
  'repeat',
  'template',
  'formset',
  'message',
];
const BUILT_ON = { table: ['dialog', 'tree'], 'tree-select': ['tree'] };
const PEERS = [
  'playwright-core',
  'react',
  '@types/react',
  'selenium-webdriver',
  '@types/selenium-webdriver',
];

const FRAMEWORK_TOOLS = ['preact@11.3.0', 'svelte@5', 'svelte-check@4.8.2', 'vue-tsc@3.4.4'];

const scratch = mkdtempSync(join(tmpdir(), 'cleat-package-'));
const { devDependencies, version } = JSON.parse(readProjectFile('package.json'));
const tarball = join(scratch, `cleat-ui-${version}.tgz`);
const [page, journey] = README.wizard;

function exec(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    assert.fail(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`);
  }
}
const tool = (name) => join(ROOT, 'node_modules/.bin', name);

let driver;
before(async () => {
  exec(ROOT, 'npm', 'pack', '--pack-destination', scratch);
  driver = await startDriver();
});
after(async () => {
  await driver.quit();
  rmSync(scratch, { recursive: true });
});

describe('the tarball', () => {
  it('passes publint', () =>
    assert.match(exec(ROOT, tool('publint'), '--strict', tarball), /All good/));

  it('passes @arethetypeswrong/cli', () => {
    const bundles = ['cleat.min.js', 'catalogs.min.js', 'recorder.min.js', 'loader.js'];
    const untyped = ['pending.css', 'fields.css', ...bundles.map((it) => `dist/${it}`)];
    const options = ['--profile=esm-only', '--exclude-entrypoints', ...untyped];
    assert.match(exec(ROOT, tool('attw'), tarball, ...options), /cleat-ui\/tree/);
  });
});

describe('the types for frameworks', () => {
  const app = join(scratch, 'frameworks');
  const own = (name) => join(app, 'node_modules/.bin', name);

  function configure(file, more = {}) {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'preserve',
      moduleResolution: 'bundler',
      jsx: 'react-jsx',
      ...more,
    };
    writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: [file] }));
  }

  before(() => {
    cpSync(join(ROOT, 'test/package/frameworks'), app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    const shared = ['@types/react', 'typescript', 'vue'].map(
      (it) => `${it}@${devDependencies[it]}`,
    );
    exec(app, 'npm', 'install', '--legacy-peer-deps', tarball, ...shared, ...FRAMEWORK_TOOLS);
  });

  for (const jsxImportSource of ['react', 'preact']) {
    it(`check JSX for ${jsxImportSource}`, () => {
      configure(`${jsxImportSource}.tsx`, { jsxImportSource });
      assert.equal(exec(app, own('tsc')), '');
    });
  }

  it('check a Vue template', () => {
    configure('Shop.vue');
    assert.equal(exec(app, own('vue-tsc')), '');
  });

  it('check a Svelte component', () => {
    configure('Shop.svelte');
    const { stdout } = spawnSync(own('svelte-check'), ['--output', 'machine'], {
      cwd: app,
      encoding: 'utf8',
    });
    assert.deepEqual(stdout.match(/ERROR "[^"]*" \d+/g), ['ERROR "Shop.svelte" 9'], stdout);
  });
});

// Git installs what is committed, whatever the working tree holds.
const SOURCES = { 'npm pack': tarball, 'a git URL': `git+${pathToFileURL(ROOT)}` };

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`installed from ${name}`, () => {
    const app = join(scratch, name.replaceAll(' ', '-'));
    const installed = join(app, 'node_modules/cleat-ui');

    async function followReadme(folder) {
      const server = await serve(folder);
      try {
        await driver.get(server.url);
        await runWithDriver(journey.code, driver);
      } finally {
        server.close();
      }
    }

    before(() => {
      mkdirSync(app);
      writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
      exec(app, 'npm', 'install', source, ...PEERS.map((it) => `${it}@${devDependencies[it]}`));
    });

    it("passes the README's test, and finds the README's fault by shaking it", async (test) => {
      const [firstPage, passing, shaking] = README.quickStart.map(({ code }) => code);
      writeFileSync(join(app, 'index.html'), firstPage);
      const server = await startQuickStart(installed, app);
      test.after(() => server.close());
      async function run(name: string, code: string): Promise<void> {
        // The test's own browser stands in for the example's, and stays open.
        const ownLines = code
          .replace('http://127.0.0.1:8000', server.url)
          .replace(/^.*new Builder\(.*$/m, '')
          .replace('.finally(() => driver.quit())', '');
        Object.assign(globalThis, { driver });
        writeFileSync(join(app, name), ownLines);
        await import(pathToFileURL(join(app, name)).href);
      }
      await run('test.mjs', passing);
      await assert.rejects(run('shake.mjs', passing.replace(/.*\n$/, shaking)), {
        message: README.finding,
      });
    });

    it('has no link to a file or a heading that it lacks', () => {
      const pages = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter(
        (file) => file.endsWith('.md') && !file.includes('node_modules'),
      );
      assert.ok(pages.includes(join('docs', 'table.md')));
      assert.deepEqual(
        pages.flatMap((file) => deadLinksIn(installed, file)),
        [],
      );
    });

    it("runs the README's example by script tag", async () => {
      writeFileSync(join(app, 'index.html'), page.code);
      await followReadme(app);
    });

    it("runs the README's example through Vite", async () => {
      const script = `<script type="module">import 'cleat-ui';</script>`;
      writeFileSync(join(app, 'index.html'), page.code.replace(/<script type="module".*/, script));
      await buildWithVite({ root: app, logLevel: 'error', configFile: false });
      await followReadme(join(app, 'dist'));
    });

    it('ships its metadata, and no tests or stories', () => {
      const files = readdirSync(installed, { recursive: true });
      for (const file of [
        'custom-elements.json',
        'hooks.json',
        'pending.css',
        'fields.css',
        'web-types.json',
        'vscode.html-custom-data.json',
        '../docs/tree.md',
      ]) {
        assert.ok(files.includes(join('dist', file)), file);
      }
      assert.deepEqual(
        files.filter((file) => /\.(test|stories)\.|fixtures/.test(file)),
        [],
      );
    });

    it('has entries that all import in Node, and have types', () => {
      const modules = entries().filter(({ file }) =>
        /(?<!\.min|\/loader|\/types\/\w+)\.js$/.test(file),
      );
      const imports = modules.map(({ name }, at) => `export * as entry${at} from '${name}';`);
      for (const file of ['entries.mjs', 'entries.ts'])
        writeFileSync(join(app, file), imports.join('\n'));
      copyFileSync(join(ROOT, 'test/package/consumer.tsx'), join(app, 'consumer.tsx'));

      assert.equal(exec(app, process.execPath, 'entries.mjs'), '');
      const options = '--noEmit --strict --target es2022 --module nodenext --jsx react-jsx'.split(
        ' ',
      );
      assert.equal(exec(app, tool('tsc'), ...options, 'entries.ts', 'consumer.tsx'), '');
    });

    it('keeps each family apart from the others', async () => {
      for (const family of FAMILIES) {
        const stdin = { contents: `import 'cleat-ui/${family}';`, resolveDir: app };
        const { metafile } = await bundle({ stdin, bundle: true, metafile: true, write: false });
        const files = Object.keys(metafile.inputs);
        const pulledIn = FAMILIES.filter((it) =>
          files.some((file) => file.includes(`/dist/elements/${it}/`)),
        );
        assert.deepEqual(pulledIn, [...(BUILT_ON[family] ?? []), family]);
      }
    });
  });
}

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { isInNodeModules } from '../../src/base/files/paths.ts';
import { assignedFields } from './assigned-fields.ts';
import { parserSubset } from './parser-subset.ts';

export const PUBLIC_ENTRIES = {
  index: 'src/api/index.ts',
  ast: 'src/syntax/ast/index.ts',
  testing: 'src/api/testing/index.ts',
};

const COMMON: BuildOptions = { bundle: true, format: 'cjs', platform: 'node', target: 'node20.19', logLevel: 'error' };

/** These find files of their own at run time, or serve few runs and would slow the start of all others. */
const EXTERNAL = [
  'piscina',
  'jiti',
  '@vue/*',
  'ajv',
  'vscode-*',
  'yaml',
  'minimatch',
  'aria-query',
  'axobject-query',
  'language-tags',
];

const CONVERTER_FILES = [
  'check-modifiers',
  'check-syntax-errors',
  'convert',
  'getImportClausePhaseModifier',
  'getModifiers',
  'node-utils',
  'version-check',
];

/** Modules that cost tens of milliseconds to load, and of which our libraries need next to nothing. */
const STAND_INS: Readonly<Record<string, string>> = {
  // yargs measures its help text with it, and ours has no wide characters.
  'string-width': 'export default (text) => text.length;',
  // The converter asks only whether TypeScript is `>= x.y`.
  semver: 'export const satisfies = (version, range) => parseFloat(version) >= parseFloat(range.slice(2));',
};

const standIns: Plugin = {
  name: 'stand-ins',
  setup(builder) {
    const filter = new RegExp(`^(?:${Object.keys(STAND_INS).join('|')})$`);
    builder.onResolve({ filter }, ({ path: name, importer }) =>
      isInNodeModules(importer) ? { path: name, namespace: 'stand-in' } : undefined,
    );
    builder.onLoad({ filter, namespace: 'stand-in' }, ({ path: name }) => ({ contents: STAND_INS[name]! }));
  },
};

/** The main thread seldom needs the code of a rule, and starts sooner without it. */
const rulesApart: Plugin = {
  name: 'rules-apart',
  setup(builder) {
    builder.onResolve({ filter: /rules\/index\.generated\.ts$/ }, () => ({ path: './rules.cjs', external: true }));
  },
};

/** Module resolution has a cut of TypeScript to itself, which only a run with project rules loads. */
const resolutionApart: Plugin = {
  name: 'resolution-apart',
  setup(builder) {
    builder.onResolve({ filter: /^typescript$/ }, ({ resolveDir }) =>
      resolveDir.endsWith(path.join('compiler', 'resolution'))
        ? { path: './resolution.cjs', external: true }
        : undefined,
    );
  },
};

function textsIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8'));
}

/**
 * Bundling makes start-up short, and keeps a project's own `typescript` away from our parser.
 * Gives the files that went into the bundles.
 */
export async function bundle(root: string): Promise<string[]> {
  const converter = path.join(root, 'node_modules/@typescript-eslint/typescript-estree/dist');
  const typescript = await parserSubset(root, [
    ...CONVERTER_FILES.map((name) => fs.readFileSync(path.join(converter, `${name}.js`), 'utf8')),
    ...textsIn(path.join(root, 'src/syntax')),
    ...textsIn(path.join(root, 'src/compiler/protocol')),
  ]);
  const outdir = path.join(root, 'dist');
  const bundleOf = (entryPoints: Record<string, string>, plugins: Plugin[]) =>
    build({
      ...sourceOptions(root, typescript),
      entryPoints,
      plugins: [standIns, assignedFields, resolutionApart, ...plugins],
      outdir,
      outExtension: { '.js': '.bundle.js' },
      // The loader calls this function.
      banner: {
        js: `(function (module, require, file) { 'use strict'; const bundleUrl = require('url').pathToFileURL(file).href;`,
      },
      footer: { js: '})' },
      // Less to read at each start. Names stay, for stack traces.
      minifyWhitespace: true,
      lineLimit: 500,
      metafile: true,
      write: false,
    });
  const results = await Promise.all([
    bundleOf({ cli: 'src/cli/main-thread.ts' }, [rulesApart]),
    bundleOf({ worker: 'src/run/workers/worker.ts' }, []),
  ]);
  fs.rmSync(outdir, { recursive: true, force: true });
  fs.mkdirSync(outdir);
  const resolution = await parserSubset(root, textsIn(path.join(root, 'src/compiler/resolution')));
  fs.copyFileSync(resolution, path.join(outdir, 'resolution.cjs'));
  const hash = createHash('sha1');
  for (const { path: file, contents } of results.flatMap(({ outputFiles }) => outputFiles)) {
    fs.writeFileSync(file, contents);
    hash.update(contents);
  }
  const buildId = hash.digest('hex');
  fs.writeFileSync(path.join(outdir, 'build-id'), buildId);
  fs.writeFileSync(path.join(outdir, 'worker.cjs'), "module.exports = require('./loader.cjs').loadWorker();\n");
  await build({
    ...COMMON,
    entryPoints: [path.join(root, 'src/cli/loader.ts')],
    outfile: path.join(outdir, 'loader.cjs'),
    define: { BUILD_ID: JSON.stringify(buildId.slice(0, 12)) },
  });
  const inputs = [
    ...results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
    ...(await bundleLibraries(root, typescript)),
  ];
  return inputs.map((file) => path.resolve(root, file));
}

/** A banner has to declare `bundleUrl`. */
function sourceOptions(root: string, typescript: string): BuildOptions {
  return {
    ...COMMON,
    absWorkingDir: root,
    mainFields: ['module', 'main'],
    external: EXTERNAL,
    alias: { typescript },
    plugins: [standIns, resolutionApart],
    // Code from V8's cache cannot use `import()`.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
  };
}

/** CommonJS, which every test runner can load, with an ES module in front that names the exports. */
async function bundleLibraries(root: string, typescript: string): Promise<string[]> {
  const { metafile } = await build({
    ...sourceOptions(root, typescript),
    entryPoints: { ...PUBLIC_ENTRIES, parser: 'src/syntax/ast/snippet-parser.ts', rules: 'rules/index.generated.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    banner: { js: `'use strict'; const bundleUrl = require('url').pathToFileURL(__filename).href;` },
    metafile: true,
  });
  for (const name of Object.keys(PUBLIC_ENTRIES)) {
    const names = Object.keys(createRequire(import.meta.url)(path.join(root, `dist/${name}.cjs`)) as object);
    const text = `import entry from './${name}.cjs';\n\nexport const { ${names.join(', ')} } = entry;\n`;
    fs.writeFileSync(path.join(root, `dist/${name}.js`), text);
  }
  return Object.keys(metafile.inputs);
}

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { build, type Metafile } from 'esbuild';
import { parserSubset } from './parser-subset.ts';

/** These find files of their own at run time, so they stay in `node_modules`. */
const EXTERNAL = ['piscina', 'jiti'];

function textsIn(folder: string, extension: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8'));
}

/** Bundling makes start-up short, and keeps a project's own `typescript` away from our parser. */
export async function bundle(root: string): Promise<Metafile> {
  const converter = path.join(root, 'node_modules/@typescript-eslint/typescript-estree/dist');
  const converterFiles = [
    'convert',
    'node-utils',
    'getModifiers',
    'getImportClausePhaseModifier',
    'check-modifiers',
    'check-syntax-errors',
    'version-check',
  ];
  const typescript = await parserSubset(root, [
    ...converterFiles.map((name) => fs.readFileSync(path.join(converter, `${name}.js`), 'utf8')),
    ...textsIn(path.join(root, 'src/engine'), '.ts'),
    ...textsIn(path.join(root, 'src/types'), '.ts'),
  ]);
  const outdir = path.join(root, 'dist');
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { cli: 'src/cli/main.ts', worker: 'src/run/worker.ts' },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    external: EXTERNAL,
    alias: { typescript },
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  fs.rmSync(outdir, { recursive: true, force: true });
  fs.mkdirSync(outdir);
  // The manifest pins the native checker, which is not in the bundle.
  const buildId = createHash('sha1').update(fs.readFileSync(path.join(root, 'package.json')));
  for (const { path: file, contents } of outputFiles) {
    fs.writeFileSync(file, contents);
    buildId.update(contents);
  }
  fs.writeFileSync(path.join(outdir, 'build-id'), buildId.digest('hex'));
  return metafile;
}

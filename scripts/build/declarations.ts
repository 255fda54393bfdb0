import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { checkerExecutable } from '../../src/compiler/protocol/executable.ts';
import { NATIVE_KIND_NAMES } from '../../src/compiler/protocol/kinds.ts';
import { shakeDeclarations } from './shake-declarations.ts';

/** Not the words `from 'a'` in a comment. */
const SPECIFIER = /(?<=(?:^(?:import|export)\b[^;'"\n]* from |import\()['"])[^'"]*/gm;
const INSTALLED_WITH_US = new Set(['@typescript-eslint/scope-manager', '@typescript-eslint/types']);

/** Writes the declarations that the entries lead to, and no others, to `dist/types`. */
export function writeDeclarations(root: string, entries: readonly string[]): void {
  const draft = fs.mkdtempSync(path.join(os.tmpdir(), 'tslint-ng-types-'));
  const types = path.join(root, 'dist/types');
  try {
    emit(root, entries, draft);
    const read = (file: string): string =>
      withKindsSpelledOut(fs.readFileSync(path.join(draft, file.replace(/\.ts$/, '.d.ts')), 'utf8'));
    for (const [file, text] of shakeDeclarations(entries, read)) {
      const shipped = path.join(types, path.relative('src', file).replace(/\.ts$/, '.d.ts'));
      fs.mkdirSync(path.dirname(shipped), { recursive: true });
      fs.writeFileSync(
        shipped,
        text.replace(SPECIFIER, (name) => shippedSpecifier(name, file)),
      );
    }
  } finally {
    fs.rmSync(draft, { recursive: true });
  }
  // Both kinds of module can import CommonJS.
  fs.writeFileSync(path.join(types, 'package.json'), '{ "type": "commonjs" }\n');
}

function shippedSpecifier(name: string, file: string): string {
  if (name.startsWith('.')) return name.replace(/\.ts$/, '.js');
  if (INSTALLED_WITH_US.has(name)) return name;
  throw new Error(`The public types lead to "${name}", which users lack, through ${file}.`);
}

/** They come from the checker's client package, which is not shipped. */
function withKindsSpelledOut(text: string): string {
  const names = NATIVE_KIND_NAMES.filter(Boolean).map((name) => `'${name}'`);
  return text.replace(/(?<=^export type SyntaxKind = ).*/m, `${names.join(' | ')};`);
}

function emit(root: string, entries: readonly string[], outDir: string): void {
  const tsconfig = {
    extends: path.join(root, 'tsconfig.json'),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      typeRoots: [path.join(root, 'node_modules/@types')],
      rootDir: root,
      outDir,
    },
    include: [],
    files: entries.map((entry) => path.join(root, entry)),
  };
  fs.writeFileSync(path.join(outDir, 'tsconfig.json'), JSON.stringify(tsconfig));
  execFileSync(checkerExecutable(), ['--project', outDir], { stdio: 'inherit' });
}

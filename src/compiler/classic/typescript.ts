// The whole of TypeScript 6, which the build copies into `dist`. As a dependency, it would take over a user's `tsc`.
import { createRequire } from 'node:module';
import type ts from 'typescript';
import { withSlashes } from '../../base/files/paths.ts';

export type ClassicTypeScript = typeof ts;

const load = createRequire(import.meta.url);

export function classicTypeScriptFile(): string {
  return load.resolve('#typescript');
}

/** Takes some 200 ms the first time in a thread. */
export function loadClassicTypeScript(): ClassicTypeScript {
  return load(classicTypeScriptFile()) as ClassicTypeScript;
}

/** A classic tree with parents, for rules that need no Program. */
export function parseAlone(file: string, text: string): ts.SourceFile {
  const typescript = loadClassicTypeScript();
  return typescript.createSourceFile(withSlashes(file), text, typescript.ScriptTarget.Latest, true);
}

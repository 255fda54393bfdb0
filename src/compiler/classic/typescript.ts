// The whole of TypeScript 6, which the build copies into `dist`. As a dependency, it would take over a user's `tsc`.
import { createRequire } from 'node:module';
import type ts from 'typescript';
import { withSlashes } from '../../base/files/paths.ts';
import { unheard } from '../../base/reads/node-calls.ts';

export type ClassicTypeScript = typeof ts;

const load = createRequire(import.meta.url);

export function classicTypeScriptFile(): string {
  return load.resolve('#typescript');
}

let loaded: ClassicTypeScript | undefined;

/** Takes some 100 ms the first time in a thread. */
export function loadClassicTypeScript(): ClassicTypeScript {
  return (loaded ??= unheard(() => (load('#loader') as { loadTypeScript(): ClassicTypeScript }).loadTypeScript()));
}

/** A classic tree with parents, for rules that need no Program. */
export function parseAlone(file: string, text: string): ts.SourceFile {
  const typescript = loadClassicTypeScript();
  return typescript.createSourceFile(withSlashes(file), text, typescript.ScriptTarget.Latest, true);
}

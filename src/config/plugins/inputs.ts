import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { attempt } from '../../base/errors.ts';
import { resolveRequire } from '../../base/files/packages.ts';
import { relativePath } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import { loaderAt, resolveImport } from './evaluate.ts';

/** It also matches in comments and strings, which at worst adds a file. */
export const IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\s]+)\1/g;

/** Plugins get these from us, and the cache knows our build. */
const PROVIDED = /^(?:tslint-ng|typescript)(?:\/|$)/;

/**
 * The modules, and all that they import by a literal name. Watching the load is not enough: it misses what is imported
 * later, and what Node had loaded before.
 */
export async function withImports(modules: Iterable<string>): Promise<Set<string>> {
  const files = new Set(modules);
  const loader = await loaderAt(import.meta.url);
  const resolved = new Map<string, string[]>();
  for (const file of files) {
    const text = (languageOf(file) && attempt(() => fs.readFileSync(file, 'utf8'))) ?? '';
    for (const [statement, , name = ''] of text.matchAll(IMPORT)) {
      if (isBuiltin(name) || PROVIDED.test(name)) continue;
      const isRequire = statement.startsWith('require');
      const targets = memoized(resolved, [path.dirname(file), isRequire, name].join('\0'), () => {
        const required = isRequire ? resolveRequire(name, file) : undefined;
        return [required ?? resolveImport(name, file, loader) ?? []].flat();
      });
      for (const target of targets) files.add(target);
    }
  }
  return files;
}

/** Of what lies at these paths. It is the same wherever the folder is, if they move with it. */
export function digestOf(inputs: readonly string[], folder: string): string {
  const hash = createHash('sha1');
  for (const input of inputs.toSorted()) {
    const content = attempt(() => fs.readFileSync(input)) ?? attempt(() => fs.readdirSync(input).sort().join('/'));
    hash.update(`${relativePath(folder, input)}\0${content?.length}\0`).update(content ?? '');
  }
  return hash.digest('hex');
}

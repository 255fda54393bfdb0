import path from 'node:path';
import { readText } from '../../../base/files/json.ts';
import { isInNodeModules, isInside } from '../../../base/files/paths.ts';
import { resolveModule } from '../../../config/plugins/evaluate.ts';
import { FLAT_NAMES } from '../../../config/foreign.ts';
import { packageNameOf } from '../eslint/packages.ts';
import type { Migration } from '../model.ts';

/** A string in quotes, or one in a YAML list. */
const NAME = /(?:["']|- |extends: )([@.\w][\w@./-]*)/g;

/**
 * The shared ESLint config that a package's config builds on. It only decides which packages are compared and what the
 * files are called, so a look at the text is enough.
 */
export async function sharedConfigOf(
  own: Migration,
  all: readonly Migration[],
  root: string,
): Promise<string | undefined> {
  const isFlat = FLAT_NAMES.includes(path.basename(own.file));
  const names = new Set([...readText(own.file).matchAll(NAME)].map(([, name]) => name!));
  const requests = [...names].flatMap((name) =>
    isFlat || name.startsWith('.') ? name : [name, packageNameOf(name, 'eslint-config')],
  );
  let installed: string | undefined;
  for (const request of requests.filter((name) => /lint|config/.test(name) && !/tsconfig|plugin/.test(name))) {
    const file = await resolveModule(request, own.file);
    if (file === undefined) continue;
    if (isInNodeModules(file)) installed ??= request.includes('eslint-config') ? file : undefined;
    else if (isInside(root, file) && (own.folder === root || !isInside(own.folder, file))) return file;
  }
  // An eslintrc file also builds on those in the folders above it.
  const top = all.find(({ folder }) => folder === root);
  return top && (!isFlat || top === own) ? top.file : installed;
}

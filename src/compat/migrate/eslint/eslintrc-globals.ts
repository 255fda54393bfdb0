// An eslintrc file's `env` stands for the names in ESLint's own copy of `globals`, which is older than ours.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import globalSets from 'globals';
import { attempt } from '../../../base/errors.ts';
import { Folders } from '../../../base/files/folders.ts';
import { anyFileIn } from '../../../base/files/packages.ts';
import { FileFinder } from '../../../run/plan/files.ts';
import type { GlobalAccess, GlobalSet } from '../../../syntax/globals.ts';
import { environmentScopes, isEdition } from './environments.ts';
import type { Block } from './gathered-config.ts';
import { difference, EVERYWHERE, TYPESCRIPT_FILES, union, type Scope } from './scope.ts';
import { parsedAsTypeScript } from './types.ts';

type GlobalSets = Readonly<Record<string, GlobalSet | undefined>>;

const OUR_SETS: GlobalSets = globalSets;

/**
 * Makes the known globals those that the project's ESLint knew. The blocks go before all others, so that a global which
 * the config names wins. Browsers alone differ by hundreds of names, so `onlyUsed` keeps to those that the source has.
 */
export async function globalCorrections(blocks: readonly Block[], folder: string, onlyUsed: boolean): Promise<Block[]> {
  const theirSets = setsOfEslint(folder);
  if (!theirSets) return [];
  const scopes = new Map([...environmentScopes(blocks)].map(([name, parts]) => [name, union(...parts)]));
  const environments = [...scopes].filter(([name]) => !isEdition(name));
  const ours = knowledgeOf([['builtin', EVERYWHERE], ...environments], (name) => OUR_SETS[name]);
  const theirs = knowledgeOf([['es5', EVERYWHERE], ...scopes], (name) =>
    isEdition(name) ? OUR_SETS[name === 'es6' ? 'es2015' : name] : theirSets[name],
  );
  // typescript-eslint's parser adds the globals of a `lib`.
  const withLibrary = union(TYPESCRIPT_FILES, parsedAsTypeScript(blocks));
  const words = onlyUsed ? await wordsInSource(folder) : undefined;

  return [...new Set([...ours.keys(), ...theirs.keys()])]
    .filter((name) => words?.has(name) ?? true)
    .sort()
    .flatMap((name): Block[] => {
      const [our, their] = [ours.get(name)?.scope ?? [], theirs.get(name)?.scope ?? []];
      const surplus = { scope: difference(our, union(their, withLibrary)), globals: { [name]: 'off' as const } };
      const lacking = { scope: difference(their, our), globals: { [name]: theirs.get(name)?.access ?? 'readonly' } };
      return [surplus, lacking].filter(({ scope }) => scope.length > 0);
    });
}

function setsOfEslint(folder: string): GlobalSets | undefined {
  return attempt(() => {
    const eslint = createRequire(anyFileIn(folder)).resolve('eslint');
    return createRequire(createRequire(eslint).resolve('@eslint/eslintrc'))('globals') as GlobalSets;
  });
}

/** For each name in these environments, where it is known. */
function knowledgeOf(
  environments: readonly (readonly [name: string, scope: Scope])[],
  setNamed: (environment: string) => GlobalSet | undefined,
): Map<string, { scope: Scope; access: GlobalAccess }> {
  const known: ReturnType<typeof knowledgeOf> = new Map();
  for (const [environment, scope] of environments) {
    for (const [name, isWritable] of Object.entries(setNamed(environment) ?? {})) {
      const entry = known.get(name) ?? { scope: [], access: isWritable ? 'writable' : 'readonly' };
      known.set(name, { ...entry, scope: union(entry.scope, scope) });
    }
  }
  return known;
}

/** Every word that does not follow a dot, in code or not. */
async function wordsInSource(folder: string): Promise<Set<string>> {
  const finder = new FileFinder(folder, new Folders());
  const words = new Set<string>();
  for (const file of await finder.find([folder])) {
    const text = attempt(() => fs.readFileSync(file, 'utf8')) ?? '';
    for (const [word] of text.matchAll(/(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/g)) words.add(word);
  }
  return words;
}

import { memoized } from '../../../base/memoized.ts';
import { isNegated } from '../../../config/patterns.ts';
import { writtenGlob } from './globs.ts';
import { ANY_EXTENSION, EXTENSIONS, type Scope } from './scope.ts';

export interface OverrideGlobs {
  files: (string | string[])[];
  ignores?: string[];
}

/** A scope as an override spells it. */
export function globsOf(scope: Scope): OverrideGlobs {
  const ignored = new Map<string, Set<string>>();
  const rest = scope.map(({ extension, globs }) => {
    const siblings = scope.filter((other) => other.extension === extension);
    // A glob in `ignores` also matches folders, which one that ends in an extension hardly does.
    const excluded = globs.filter(
      (glob) =>
        isNegated(glob) && glob.endsWith(ANY_EXTENSION) && siblings.every((other) => other.globs.includes(glob)),
    );
    for (const glob of excluded) memoized(ignored, glob.slice(1), () => new Set()).add(extension);
    return { extension, globs: globs.filter((glob) => !excluded.includes(glob)) };
  });
  const ignores = [...ignored].map(([glob, extensions]) => writtenGlob(narrowed(glob, extensions)));
  return { files: filesOf(rest), ...(ignores.length > 0 && { ignores }) };
}

/** A scope as a list like `files`, with no `ignores` beside it. */
export function filesOf(scope: Scope): OverrideGlobs['files'] {
  const groups = new Map<string, Set<string>>();
  for (const { extension, globs } of scope) memoized(groups, JSON.stringify(globs), () => new Set()).add(extension);
  return [...groups].map(([globs, extensions]) => entryOf(JSON.parse(globs) as string[], extensions));
}

function entryOf(globs: readonly string[], extensions: ReadonlySet<string>): string | string[] {
  const namesExtensions = globs.some(
    (glob) => !isNegated(glob) && (glob.endsWith(ANY_EXTENSION) || extensions.size === EXTENSIONS.length),
  );
  const all = namesExtensions ? globs : [`**/*${ANY_EXTENSION}`, ...globs];
  const written = all.map((glob) => writtenGlob(narrowed(glob, extensions)));
  return written.length === 1 ? written[0]! : written;
}

function narrowed(glob: string, extensions: ReadonlySet<string>): string {
  if (!glob.endsWith(ANY_EXTENSION)) return glob;
  const stem = glob.slice(0, -ANY_EXTENSION.length);
  if (extensions.size === EXTENSIONS.length && /(?:^|\/)\*\*\/\*$/.test(stem)) return stem.slice(0, -'/*'.length);
  const names = EXTENSIONS.filter((extension) => extensions.has(extension));
  return `${stem}.${names.length === 1 ? names[0] : `{${names.join()}}`}`;
}

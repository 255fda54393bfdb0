// Sets of source files, as formulas over globs. A test that cannot be sure gives the answer that costs only brevity.
import { isTypeScriptFile } from '../../../syntax/source-kinds.ts';
import { isLiteral, matchesName, mayOverlap, withoutNegation } from './globs.ts';

/** The files with this extension that match all the globs. One that starts with `!` must not match. */
export interface Clause {
  extension: string;
  globs: readonly string[];
}

/** The files that are in any of the clauses. */
export type Scope = readonly Clause[];

export const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue'];

/** Ends a clause's glob in place of its own extensions, so that `src/*.ts` and `src/*.{ts,js}` compare as equal. */
export const ANY_EXTENSION = `.{${EXTENSIONS.join()}}`;

const ANY_FILE = `**/*${ANY_EXTENSION}`;

export const EVERYWHERE: Scope = EXTENSIONS.map((extension) => ({ extension, globs: [] }));
export const TYPESCRIPT_FILES: Scope = EVERYWHERE.filter(({ extension }) => isTypeScriptFile(`a.${extension}`));

/** The files whose own path the glob matches. Matching a folder takes in nothing. */
export function matching(glob: string): Scope {
  const full = glob.replace(/(?<=^|\/)\*\*$/, '**/*').replace(/(?<=(?:^|\/)\*)(?:\.\*)?$/, ANY_EXTENSION);
  const [, stem, ending] = /^(.*)\.((?:[\w?@+]|\[\w+\]|\{[\w,]+\}|\([\w|]+\))+)$/.exec(full) ?? [];
  if (ending === undefined) {
    const name = full.split('/').at(-1)!;
    // `{src,test}` names no source file, but here it would take in folders.
    return isLiteral(name) || !/[*?.!]/.test(name) ? [] : EXTENSIONS.map((extension) => ({ extension, globs: [full] }));
  }
  const globs = [stem + ANY_EXTENSION].filter((each) => each !== ANY_FILE);
  return EXTENSIONS.filter((extension) => matchesName(ending, extension)).map((extension) => ({ extension, globs }));
}

export function union(...scopes: readonly Scope[]): Scope {
  let kept: Clause[] = [];
  for (const clause of scopes.flat()) {
    if (!kept.some((other) => holds(other, clause))) kept = [...kept.filter((other) => !holds(clause, other)), clause];
  }
  return kept;
}

export function intersection(a: Scope, b: Scope): Scope {
  if (a === EVERYWHERE || a === b) return b;
  if (b === EVERYWHERE) return a;
  return union(a.flatMap((one) => b.flatMap((other) => common(one, other) ?? [])));
}

export function difference(scope: Scope, removed: Scope): Scope {
  const without = (clause: Clause, cut: Clause): Clause[] =>
    common(clause, cut)
      ? cut.globs.flatMap((glob) => common(clause, { ...cut, globs: [opposite(glob)] }) ?? [])
      : [clause];
  return removed.reduce((rest, cut) => union(rest.flatMap((clause) => without(clause, cut))), scope);
}

export function overlap(a: Scope, b: Scope): boolean {
  return a.some((one) => b.some((other) => common(one, other)));
}

export function covers(outer: Scope, inner: Scope): boolean {
  return outer === inner || inner.every((clause) => outer.some((other) => holds(other, clause)));
}

export function isSameScope(a: Scope, b: Scope): boolean {
  return covers(a, b) && covers(b, a);
}

function holds(outer: Clause, inner: Clause): boolean {
  if (outer.extension !== inner.extension) return false;
  return outer.globs.every((glob) => inner.globs.some((other) => implies(other, glob)));
}

function common(a: Clause, b: Clause): Clause | undefined {
  if (a.extension !== b.extension) return undefined;
  if (a.globs.some((glob) => b.globs.some((other) => implies(glob, opposite(other))))) return undefined;
  const added = b.globs.filter((glob) => !a.globs.some((other) => implies(other, glob)));
  const kept = a.globs.filter((glob) => !added.some((other) => implies(other, glob)));
  return { extension: a.extension, globs: [...kept, ...added] };
}

function opposite(pattern: string): string {
  const { glob, isNegated } = withoutNegation(pattern);
  return isNegated ? glob : `!${glob}`;
}

function implies(premise: string, conclusion: string): boolean {
  if (premise === conclusion) return true;
  const [a, b] = [withoutNegation(premise), withoutNegation(conclusion)];
  if (a.isNegated) return b.isNegated && contains(a.glob, b.glob);
  return b.isNegated ? !mayOverlap(a.glob, b.glob) : contains(b.glob, a.glob);
}

function contains(outer: string, inner: string): boolean {
  if (outer.endsWith(ANY_FILE)) return inner.startsWith(outer.slice(0, -ANY_FILE.length));
  return outer.startsWith('**/') && `/${inner}`.endsWith(outer.slice('**'.length));
}

import { isRecord } from '../../../base/schema/check.ts';

/** The major versions that the original config ran under. */
export interface Versions {
  eslint: number;
  typescriptEslint: number;
}

const BY_SYNTAX = { ignoreTypesInJavaScript: true };

/** The defaults of a rule that are not ours, up to a major version of its package. */
const OTHER_DEFAULTS: readonly { name: string; until: number; defaults: object }[] = [
  ...['consistent-return', 'no-implied-eval', 'prefer-promise-reject-errors', 'require-await'].map((name) => ({
    name,
    until: Infinity,
    defaults: BY_SYNTAX,
  })),
  { name: 'no-constant-condition', until: 8, defaults: { checkLoops: true } },
  { name: 'no-shadow', until: Infinity, defaults: { hoist: 'functions' } },
  { name: 'no-shadow', until: 9, defaults: { ignoreNamesInInitializer: true } },
  { name: 'no-shadow-restricted-names', until: 9, defaults: { reportGlobalThis: false } },
  { name: 'no-unused-vars', until: 8, defaults: { caughtErrors: 'none' } },
  { name: 'no-unused-vars', until: Infinity, defaults: { ignoreUsingDeclarations: false } },
  { name: 'no-useless-computed-key', until: 8, defaults: { enforceForClassMembers: false } },
  {
    name: 'prefer-promise-reject-errors',
    until: Infinity,
    defaults: { allowThrowingAny: true, allowThrowingUnknown: true },
  },
  { name: '@typescript-eslint/no-shadow', until: 7, defaults: { ignoreNamesInInitializer: true } },
  { name: '@typescript-eslint/no-unused-vars', until: 7, defaults: { caughtErrors: 'none' } },
  { name: '@typescript-eslint/prefer-nullish-coalescing', until: 7, defaults: { ignoreConditionalTests: false } },
];

/** Base rules whose options typescript-eslint spells in another way. */
const RESPELLINGS: Readonly<Record<string, (first: unknown) => unknown>> = {
  'class-methods-use-this': (first) => {
    if (!isRecord(first)) return first;
    const { ignoreClassesWithImplements: which, ...rest } = first;
    return which ? { ...rest, ignoreClassesThatImplementAnInterface: which === 'all' || which } : rest;
  },
  'max-params': (first) => {
    if (!isRecord(first)) return { max: first };
    const { countThis, ...rest } = first;
    return countThis === 'always' || countThis === 'except-void'
      ? { ...rest, countVoidThis: countThis === 'always' }
      : first;
  },
  'no-empty-function': (first) => {
    if (!isRecord(first) || !Array.isArray(first['allow'])) return first;
    const allow = first['allow'].map((kind) =>
      String(kind).replace(/(?<=private|protected)Constructors/, '-constructors'),
    );
    return { ...first, allow };
  },
  'no-unused-vars': (first) => (typeof first === 'string' ? { vars: first } : first),
};

/** The options under which our rule does what the rule of that name did under these. */
export function equalOptions(name: string, options: readonly unknown[], versions: Versions): readonly unknown[] {
  // Unlike the others, these two have their settings in the second option.
  if (name === 'prefer-destructuring') {
    const [kinds = { array: true, object: true }, settings] = options;
    return [kinds, { ...BY_SYNTAX, ...Object(settings) }];
  }
  if (name === 'no-inner-declarations' && versions.eslint <= 8) {
    return [options[0] ?? 'functions', { blockScopedFunctions: 'disallow' }];
  }
  // ESLint 8 never reports `new this.constructor()`.
  if (name === 'new-cap' && versions.eslint <= 8) {
    const settings = isRecord(options[0]) ? options[0] : {};
    return [{ ...settings, newIsCapExceptions: [settings['newIsCapExceptions'] ?? [], 'constructor'].flat() }];
  }
  const version = name.startsWith('@') ? versions.typescriptEslint : versions.eslint;
  const others = OTHER_DEFAULTS.filter((entry) => entry.name === name && version <= entry.until);
  if (others.length === 0 && options.length === 0) return options;
  const [given = {}, ...rest] = options;
  const first = RESPELLINGS[name]?.(given) ?? given;
  return [isRecord(first) ? Object.assign({}, ...others.map(({ defaults }) => defaults), first) : first, ...rest];
}

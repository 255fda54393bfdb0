/**
 * A tsconfig's `compilerOptions` as JSON, with `extends` resolved and defaults filled in:
 * each flag of the `strict` family is set, and enumerated values are in lower case.
 */
export interface CompilerOptions {
  readonly target: string;
  readonly lib: readonly string[];
  readonly strict: boolean;
  readonly strictNullChecks: boolean;
  readonly noImplicitAny: boolean;
  readonly noImplicitThis: boolean;
  readonly useUnknownInCatchVariables: boolean;
  readonly jsx?: string;
  readonly jsxFactory?: string;
  readonly jsxFragmentFactory?: string;
  readonly [name: string]: unknown;
}

export type RawOptions = Readonly<Record<string, unknown>>;

const STRICT_FAMILY = [
  'strictNullChecks',
  'strictFunctionTypes',
  'strictBindCallApply',
  'strictPropertyInitialization',
  'strictBuiltinIteratorReturn',
  'noImplicitAny',
  'noImplicitThis',
  'useUnknownInCatchVariables',
];

const ENUMERATED = ['target', 'module', 'moduleResolution', 'moduleDetection', 'jsx'];

export function withLowerCaseValues(options: RawOptions): Record<string, unknown> {
  const result = { ...options };
  for (const name of ENUMERATED) if (typeof result[name] === 'string') result[name] = result[name].toLowerCase();
  if (Array.isArray(result['lib'])) result['lib'] = result['lib'].map((name) => String(name).toLowerCase());
  return result;
}

/** Fills in what TypeScript 7 assumes for the options that rules read. */
export function forRules(given: RawOptions): CompilerOptions {
  const options = withLowerCaseValues(given);
  const strict = options['strict'] ?? true;
  const target = (options['target'] as string | undefined) ?? 'esnext';
  const lib = options['noLib'] ? [] : [target === 'es6' || target === 'es2015' ? 'es6' : `${target}.full`];
  const strictFlags = Object.fromEntries(STRICT_FAMILY.map((name) => [name, strict]));
  return { strict, ...strictFlags, target, lib, ...options } as unknown as CompilerOptions;
}

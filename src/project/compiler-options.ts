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

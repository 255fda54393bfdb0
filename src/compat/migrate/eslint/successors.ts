import { isRecord } from '../../../base/schema/check.ts';

/** Our rules, each with its options, that come nearest to a rule with these options. */
type Successors = (options: Readonly<Record<string, unknown>>) => Readonly<Record<string, readonly unknown[]>>;

/** For rules that ESLint or typescript-eslint retired, or that the latter replaced under another name. */
const SUCCESSORS: Readonly<Record<string, Successors>> = {
  'no-native-reassign': (options) => ({ 'no-global-assign': [options] }),
  'no-negated-in-lhs': () => ({ 'no-unsafe-negation': [] }),
  'no-new-symbol': () => ({ 'no-new-native-nonconstructor': [] }),
  'no-throw-literal': () => ({ 'only-throw-error': [] }),
  '@typescript-eslint/ban-ts-ignore': () => ({ 'ban-ts-comment': [{ 'ts-expect-error': false, 'ts-nocheck': false }] }),
  '@typescript-eslint/ban-types': ({ types, extendDefaults = true }) => {
    const custom = isRecord(types) ? types : {};
    const banned = Object.entries(custom).flatMap(([name, ban]) =>
      ban === false ? [] : [[name, ban ?? true] as const],
    );
    const unless = (type: string, rule: string) => (extendDefaults && !(type in custom) ? { [rule]: [] } : {});
    return {
      ...unless('{}', 'no-empty-object-type'),
      ...unless('Function', 'no-unsafe-function-type'),
      ...unless('String', 'no-wrapper-object-types'),
      ...(banned.length > 0 && { 'no-restricted-types': [{ types: Object.fromEntries(banned) }] }),
    };
  },
  '@typescript-eslint/no-empty-interface': ({ allowSingleExtends }) => ({
    'no-empty-object-type': [
      { allowInterfaces: allowSingleExtends ? 'with-single-extends' : 'never', allowObjectTypes: 'always' },
    ],
  }),
  '@typescript-eslint/no-parameter-properties': ({ allows = [] }) => ({ 'parameter-properties': [{ allow: allows }] }),
  '@typescript-eslint/no-throw-literal': (options) => ({ 'only-throw-error': [options] }),
  '@typescript-eslint/no-useless-template-literals': () => ({ 'no-unnecessary-template-expression': [] }),
  '@typescript-eslint/no-var-requires': (options) => ({ 'no-require-imports': [{ ...options, allowAsImport: true }] }),
  '@typescript-eslint/prefer-ts-expect-error': () => ({
    'ban-ts-comment': [{ 'ts-expect-error': false, 'ts-nocheck': false }],
  }),
};

/** `undefined` for a rule that has none. */
export function successorsFor(name: string, [first]: readonly unknown[]): ReturnType<Successors> | undefined {
  return Object.hasOwn(SUCCESSORS, name) ? SUCCESSORS[name]!(isRecord(first) ? first : {}) : undefined;
}

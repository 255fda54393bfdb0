// How the options of a TSLint rule carry over to its counterpart, and whether the two then find the same.
import { isRecord } from '../../../base/schema/check.ts';

export interface Counterpart {
  options: readonly unknown[];
  /** What ours does otherwise. Left out, the two report the same lines. */
  difference?: string | undefined;
}

/** TSLint's options, in which words such as `"allow-new"` and the keys of an object both count as flags. */
class Given {
  constructor(readonly list: readonly unknown[]) {}

  has(flag: string): boolean {
    return this.list.includes(flag) || this.at(flag) === true;
  }

  at(key: string): unknown {
    return this.list.find(isRecord)?.[key];
  }

  get words(): string[] {
    return this.list.filter((each) => typeof each === 'string');
  }
}

type Mapping = Counterpart | ((given: Given) => Counterpart | undefined);

const same = (...options: unknown[]): Counterpart => ({ options });
const close = (difference: string, ...options: unknown[]): Counterpart => ({ options, difference });

const MAPPINGS: Readonly<Record<string, Mapping>> = {
  'adjacent-overload-signatures': (given) => (given.has('ignore-accessors') ? same({ ignoreAccessors: true }) : same()),
  'array-type': ({ words: [style] }) =>
    style === 'generic' ? same({ default: style }) : close('also reports `ReadonlyArray`', { default: style }),
  'await-promise': close('accepts any thenable'),
  'ban-comma-operator': close('accepts commas in the head of a `for`', { allowInParentheses: false }),
  'ban-ts-ignore': close('also reports block comments', { 'ts-expect-error': false, 'ts-nocheck': false }),
  'ban-types': bannedTypes,
  'callable-types': same(),
  curly: (given) =>
    given.has('as-needed')
      ? close('keeps braces that hold a declaration', 'multi')
      : close('reports the body, not its head', given.has('ignore-same-line') ? 'multi-line' : 'all'),
  'cyclomatic-complexity': ({ list: [limit = 20] }) => close('also counts `??`, `?.` and defaults', limit),
  deprecation: close('also reports exports'),
  forin: close('also reports a body without braces'),
  'function-constructor': close('also reports `Function.call`'),
  'import-blacklist': ({ list, words }) =>
    list.length === words.length ? close('does not check `require` and `import()`', ...words) : undefined,
  'interface-over-type-literal': close('also reports a type in parentheses'),
  'max-file-line-count': ({ list }) => close('reports the first line past the limit', ...list),
  'member-access': memberAccess,
  'no-angle-bracket-type-assertion': close('reports `<A><B>c` twice'),
  'no-any': (given) =>
    given.has('ignore-rest-args') ? close('also accepts `...args: Array<any>`', { ignoreRestArgs: true }) : same(),
  'no-arg': close('also reports `arguments.caller`'),
  'no-bitwise': same(),
  'no-conditional-assignment': close('also looks into the arguments of calls', 'always'),
  'no-console': bannedConsoleMethods,
  'no-construct': close('accepts a local class named `String`'),
  'no-debugger': same(),
  'no-duplicate-imports': close('accepts imports that cannot be merged'),
  'no-duplicate-switch-case': same(),
  'no-dynamic-delete': close("accepts `delete a['b']`"),
  'no-empty': (given) => close('does not check functions', { allowEmptyCatch: given.has('allow-empty-catch') }),
  'no-empty-interface': close('also reports one that extends a generic type', { allowObjectTypes: 'always' }),
  'no-eval': same({ allowIndirect: true }),
  'no-floating-promises': close('also reports a promise that no call returned'),
  'no-for-in-array': close('also reports array-like objects'),
  'no-inferrable-types': (given) =>
    close('knows more types, such as `RegExp`', {
      ignoreParameters: given.has('ignore-params'),
      ignoreProperties: given.has('ignore-properties'),
    }),
  'no-internal-module': same(),
  'no-invalid-template-strings': close('also reports an escaped `\\${`'),
  'no-misused-new': same(),
  'no-namespace': (given) =>
    given.has('allow-declarations') ? same({ allowDeclarations: true }) : close('also reports nested namespaces'),
  'no-non-null-assertion': same(),
  'no-parameter-properties': same(),
  'no-parameter-reassignment': same(),
  'no-reference': same({ types: 'always' }),
  'no-require-imports': close('also checks `declare module` blocks'),
  'no-shadowed-variable': close('accepts a type that shadows a value', { hoist: 'all' }),
  'no-sparse-arrays': close('may report the line below'),
  'no-string-literal': close('also reports template literals'),
  'no-string-throw': close('reports all that is no `Error`'),
  'no-switch-case-fall-through': close('accepts other spellings of the comment'),
  'no-this-assignment': (given) =>
    close('also reports assignments', {
      allowDestructuring: given.has('allow-destructuring'),
      allowedNames: new Given([given.at('allowed-names')].flat()).words.map((name) => name.replace(/^\^|\$$/g, '')),
    }),
  'no-unsafe-finally': same(),
  'no-unused-expression': (given) =>
    close('accepts `new` and `void`', {
      allowShortCircuit: given.has('allow-fast-null-checks'),
      allowTaggedTemplates: given.has('allow-tagged-template'),
    }),
  'no-var-keyword': close('also reports `declare var`'),
  'object-literal-shorthand': ({ list, words }) =>
    list.length === words.length ? close('also checks quoted keys', words[0] ?? 'always') : undefined,
  'prefer-const': (given) =>
    close('skips `var`, and `let` without a value', { destructuring: given.at('destructuring') ?? 'any' }),
  'prefer-for-of': close('also reports loops with `var`'),
  'prefer-method-signature': same('method'),
  'prefer-readonly': (given) =>
    close('also checks `#private` members', { onlyInlineLambdas: given.has('only-inline-lambdas') }),
  radix: close('also checks the value of the radix'),
  'switch-default': close('accepts an empty `switch` and a `// no default` comment'),
  'triple-equals': (given) => {
    const options = given.has('allow-null-check') ? ['always', { null: 'ignore' }] : ['always'];
    return given.has('allow-undefined-check') ? close('also reports `== undefined`', ...options) : same(...options);
  },
  'unified-signatures': close('may report another of the overloads'),
  'use-isnan': close('also reports `Number.NaN`', { enforceForSwitchCase: false }),
};

/** `undefined` if no rule of ours comes close under these options. */
export function counterpartFor(name: string, options: readonly unknown[]): Counterpart | undefined {
  const mapping = Object.hasOwn(MAPPINGS, name) ? MAPPINGS[name] : undefined;
  return typeof mapping === 'function' ? mapping(new Given(options)) : mapping;
}

function bannedTypes({ list }: Given): Counterpart | undefined {
  const bans = list.map((ban) => [ban].flat().map(String));
  // TSLint takes patterns, and ours takes names.
  if (!bans.every(([name]) => /^\w+$/.test(name ?? ''))) return undefined;
  const types = Object.fromEntries(bans.map(([name, message]) => [name!, message ?? true]));
  return close('also checks `extends` and `implements`', { types });
}

function bannedConsoleMethods({ words }: Given): Counterpart {
  const difference = "also reports `console['log']`";
  if (words.length === 0) return close(difference);
  return close(difference, { allow: CONSOLE_METHODS.filter((name) => !words.includes(name)) });
}

const CONSOLE_METHODS = `assert clear count countReset debug dir dirxml error group groupCollapsed groupEnd info log
  profile profileEnd table time timeEnd timeLog timeStamp trace warn`.split(/\s+/);

function memberAccess(given: Given): Counterpart {
  if (given.has('no-public')) return same({ accessibility: 'no-public' });
  const level = (flag: string): string => (given.has(flag) ? 'explicit' : 'off');
  const overrides = {
    accessors: level('check-accessor'),
    constructors: level('check-constructor'),
    parameterProperties: level('check-parameter-property'),
  };
  return close('accepts `#private` members', { overrides });
}

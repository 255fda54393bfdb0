import { ImplicitLibVariable, type Scope, type Variable } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import globalSets from 'globals';
import { memoized } from '../../base/memoized.ts';
import type { AdapterContext } from '../../rule/adapter.ts';
import type { Settings } from '../../rule/settings.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import type { GlobalAccess, KnownGlobal } from '../../syntax/globals.ts';

type Globals = Readonly<Record<string, GlobalAccess>>;

const VALUE_AND_TYPE = { isTypeVariable: true, isValueVariable: true };

const declaredBySettings = new WeakMap<Settings, Map<string, [string, KnownGlobal][]>>();
const globalsBySettings = new WeakMap<Settings, Globals>();

/** The config's `globals`, and those of its `environments`. */
export function configuredGlobals(settings: Settings): Globals {
  return memoized(globalsBySettings, settings, ({ environments, globals }) => {
    const entries = environments.flatMap((name) => Object.entries(globalSets[name as 'node']));
    const inSets = entries.map(([name, isWritable]) => [name, isWritable ? 'writable' : 'readonly'] as const);
    return { ...Object.fromEntries(inSets), ...globals };
  });
}

/**
 * ESLint's `ScopeManager` over the scopes that our own rules see, so that a variable which a plugin marks as used is
 * used for them too. Making it analyses the file.
 */
export function scopeManagerOf(adapter: AdapterContext): object {
  const { scopes, source } = adapter;
  declareGlobals(adapter);
  const byBlock = new Map<TSESTree.Node, Scope[]>();
  for (const scope of scopes.all) memoized(byBlock, scope.block, () => []).push(scope);
  return {
    scopes: scopes.all,
    globalScope: scopes.global,
    acquire: (node: TSESTree.Node, inner = false) => byBlock.get(node)?.at(inner ? -1 : 0) ?? null,
    acquireAll: (node: TSESTree.Node) => byBlock.get(node) ?? null,
    getDeclaredVariables: (node: TSESTree.Node) => scopes.declaredBy(node),
    isModule: () => source.sourceType === 'module',
    isGlobalReturn: () => source.sourceType === 'commonjs',
    isImpliedStrict: () => false,
  };
}

/** Our scopes hold only the globals that the file uses, and not the marks that ESLint leaves on them. */
function declareGlobals(adapter: AdapterContext): void {
  const { scopes } = adapter;
  const scope = scopes.global;
  const used = new Map([...scope.set.keys()].map((name) => [name, scopes.knownGlobal(name)]));
  for (const [name, known] of declaredGlobals(adapter)) {
    if (used.has(name)) continue;
    const added = new ImplicitLibVariable(scope, name, VALUE_AND_TYPE);
    scope.set.set(name, added);
    scope.variables.push(added);
    markAsGlobal(added, known);
  }
  for (const [name, known] of used) if (known) markAsGlobal(scope.set.get(name)!, known);
  for (const variable of scope.variables.filter((each) => scopes.isExportedByComment(each))) {
    Object.assign(variable, { eslintUsed: true, eslintExported: true });
  }
  // An assignment to a declared global makes no new one.
  const implicit = Reflect.get(scope, 'implicit') as { variables: Variable[] };
  implicit.variables = implicit.variables.filter(({ name }) => !scope.set.has(name));
}

/** Those of the language and the config. There may be a thousand, so files without `global` comments share the list. */
function declaredGlobals({ scopes, source, fileSettings, compilerOptions }: AdapterContext): [string, KnownGlobal][] {
  const list = (): [string, KnownGlobal][] => {
    const ofModuleSystem = source.sourceType === 'commonjs' ? globalSets.commonjs : {};
    const names = new Set([globalSets.builtin, ofModuleSystem, configuredGlobals(fileSettings)].flatMap(Object.keys));
    return [...names].flatMap((name): [string, KnownGlobal][] => {
      const known = scopes.knownGlobal(name);
      return known ? [[name, known]] : [];
    });
  };
  if (isComponent(source.path) || /\/\*\s*global/.test(source.text)) return list();
  const lists = memoized(declaredBySettings, fileSettings, () => new Map<string, never>());
  return memoized(lists, `${source.sourceType} ${compilerOptions.lib.join()}`, list);
}

function markAsGlobal(variable: Variable, { isWritable, isBuiltIn, comments }: KnownGlobal): void {
  const marked = variable as Variable & Record<string, unknown>;
  marked['writeable'] = isWritable;
  marked['eslintImplicitGlobalSetting'] = isBuiltIn ? (isWritable ? 'writable' : 'readonly') : undefined;
  marked['eslintExplicitGlobal'] = comments.length > 0;
  marked['eslintExplicitGlobalComments'] = comments.length > 0 ? comments : undefined;
}

/** The variable that a name means in a scope. */
export function variableNamed(name: string, from: Scope): Variable | undefined {
  // The top-level variables of a module lie in a scope of their own, below the global one.
  const [first] = from.childScopes;
  let scope: Scope | null = from.type === 'global' && first?.block === from.block ? first : from;
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

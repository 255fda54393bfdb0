import { ImplicitLibVariable, type Scope, type Variable } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import globalSets from 'globals';
import { memoized } from '../../base/memoized.ts';
import type { AdapterContext } from '../../rule/adapter.ts';
import type { Settings } from '../../rule/settings.ts';
import type { GlobalAccess } from '../../syntax/globals.ts';

type Globals = Readonly<Record<string, GlobalAccess>>;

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
export function scopeManagerOf(host: AdapterContext): object {
  const { scopes, source } = host;
  declareGlobals(host);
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
function declareGlobals({ scopes, fileSettings, source }: AdapterContext): void {
  const scope = scopes.global;
  const ofModuleSystem = source.sourceType === 'commonjs' ? globalSets.commonjs : {};
  const names = [globalSets.builtin, ofModuleSystem, configuredGlobals(fileSettings)].flatMap(Object.keys);
  for (const name of new Set([...scope.set.keys(), ...names])) {
    const known = scopes.knownGlobal(name);
    if (!known) continue;
    const variable = memoized(scope.set, name, (): Variable => {
      const added = new ImplicitLibVariable(scope, name, { isTypeVariable: true, isValueVariable: true });
      scope.variables.push(added);
      return added;
    });
    const isCommented = known.comments.length > 0;
    Object.assign(variable, {
      writeable: known.isWritable,
      eslintImplicitGlobalSetting: known.isBuiltIn ? (known.isWritable ? 'writable' : 'readonly') : undefined,
      eslintExplicitGlobal: isCommented,
      eslintExplicitGlobalComments: isCommented ? known.comments : undefined,
    });
  }
  for (const variable of scope.variables.filter((each) => scopes.isExportedByComment(each))) {
    Object.assign(variable, { eslintUsed: true, eslintExported: true });
  }
  // An assignment to a declared global makes no new one.
  const implicit = Reflect.get(scope, 'implicit') as { variables: Variable[] };
  implicit.variables = implicit.variables.filter(({ name }) => !scope.set.has(name));
}

/** The variable that a name means in a scope. */
export function variableNamed(name: string, from: Scope): Variable | undefined {
  // The top-level variables of a module lie in a scope of their own, below the global one.
  const [first] = from.childScopes;
  let scope: Scope | null = from.type === 'global' && first?.block === from.block ? first : from;
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

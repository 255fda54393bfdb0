import {
  ImplicitLibVariable,
  type Reference,
  type Scope,
  type ScopeManager,
  type Variable,
} from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import type { Component } from './embedded/component.ts';
import { lookUpGlobal, type GlobalSources, type KnownGlobal } from './globals.ts';
import { analyseScopes } from './scope-analysis.ts';

/**
 * The file's scopes and variables, analysed on first use.
 * A known global that the file uses is a variable of the global scope with no `defs`.
 * References to unknown names are left in `global.through`.
 */
export class Scopes {
  readonly #ast: TSESTree.Program;
  readonly #sources: GlobalSources;
  readonly #exported: ReadonlySet<string>;
  readonly #component: Component | undefined;
  #manager: ScopeManager | undefined;
  #references: Map<TSESTree.Node, Reference> | undefined;

  /** @internal */
  constructor(ast: TSESTree.Program, sources: GlobalSources, exported: ReadonlySet<string>, component?: Component) {
    this.#component = component;
    this.#ast = ast;
    this.#sources = sources;
    this.#exported = exported;
  }

  /** @internal */
  get isAnalysed(): boolean {
    return this.#manager !== undefined;
  }

  get global(): Scope {
    return this.#analysed.globalScope!;
  }

  /** Every scope, parents first. */
  get all(): readonly Scope[] {
    return this.#analysed.scopes;
  }

  /** The scope that a node opens or else lies in. For the `Program`, that is the global scope. */
  of(node: TSESTree.Node): Scope {
    const manager = this.#analysed;
    const innermost = node.type !== 'Program';
    for (let current: TSESTree.Node | undefined = node; current; current = current.parent) {
      const scope = manager.acquire(current, innermost);
      if (scope) return scope.type === 'function-expression-name' ? scope.childScopes[0]! : scope;
    }
    return this.global;
  }

  /** The variables that a declaration, function, class, import or catch clause declares, parameters included. */
  declaredBy(node: TSESTree.Node): readonly Variable[] {
    return this.#analysed.getDeclaredVariables(node);
  }

  /** `undefined` for an identifier that is no reference, such as a property name. */
  referenceOf(identifier: TSESTree.Identifier | TSESTree.JSXIdentifier): Reference | undefined {
    if (!this.#references) {
      this.#references = new Map();
      for (const scope of this.all) {
        for (const reference of scope.references) this.#references.set(reference.identifier, reference);
      }
    }
    return this.#references.get(identifier);
  }

  /** Whether the identifier refers to something that this file does not declare, be it a known global or not. */
  isGlobal(identifier: TSESTree.Identifier): boolean {
    const reference = this.referenceOf(identifier);
    return reference !== undefined && !reference.resolved?.defs.length;
  }

  /** A global of the language, the tsconfig's `lib`, the config or a `global` comment. Needs no analysis. */
  knownGlobal(name: string): KnownGlobal | undefined {
    return lookUpGlobal(name, this.#sources);
  }

  /** Whether an `exported` comment says that other scripts use this global variable. */
  isExportedByComment(variable: Variable): boolean {
    return variable.scope.type === 'global' && this.#exported.has(variable.name);
  }

  get #analysed(): ScopeManager {
    if (this.#manager) return this.#manager;
    const { sourceType, compilerOptions } = this.#sources;
    const { jsx, jsxFactory, jsxFragmentFactory } = compilerOptions;
    const importsOwnFactory = jsx === 'react-jsx' || jsx === 'react-jsxdev';
    const analyse = (ast: TSESTree.Program): ScopeManager =>
      analyseScopes(ast, {
        sourceType: sourceType === 'module' ? 'module' : 'script',
        globalReturn: sourceType === 'commonjs',
        jsxPragma: rootName(jsxFactory ?? this.#sources.jsxPragma) ?? (importsOwnFactory ? null : 'React'),
        jsxFragmentName: rootName(jsxFragmentFactory) ?? null,
      });
    this.#manager = this.#component?.analyse(analyse) ?? analyse(this.#ast);
    this.#resolveGlobals(this.#manager.globalScope!);
    return this.#manager;
  }

  #resolveGlobals(scope: NonNullable<ScopeManager['globalScope']>): void {
    const variableNamed = (name: string): Variable | undefined => {
      const declared = scope.set.get(name);
      const known = declared ? undefined : this.knownGlobal(name);
      if (!known) return declared;
      const { isType: isTypeVariable, isValue: isValueVariable, isWritable: writeable } = known;
      const variable = new ImplicitLibVariable(scope, name, { isTypeVariable, isValueVariable, writeable });
      scope.set.set(name, variable);
      scope.variables.push(variable);
      return variable;
    };
    for (const name of this.#sources.commented.keys()) variableNamed(name);
    scope.through = scope.through.filter((reference) => {
      const variable = variableNamed(reference.identifier.name);
      if (!variable) return true;
      reference.resolved = variable;
      variable.references.push(reference);
      return false;
    });
  }
}

function rootName(factory: string | undefined): string | undefined {
  return factory?.split('.')[0]!.trim();
}

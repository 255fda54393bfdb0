import type { Variable } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import { passesValueOn } from './alternatives.ts';
import { climber } from './ancestors.ts';
import { getPropertyName, specifierNameOf } from './members.ts';
import { lookupIn, type ScopesOrScope } from './scope-lookup.ts';
import { getStringIfConstant } from './static-value.ts';
import { findVariable } from './variables.ts';
import { outermostWrapper } from './wrappers.ts';

const READ: unique symbol = Symbol('read');
const CALL: unique symbol = Symbol('call');
const CONSTRUCT: unique symbol = Symbol('construct');
const ESM: unique symbol = Symbol('esm');

/** The uses to find, nested by property name: `{ JSON: { parse: { [ReferenceTracker.CALL]: info } } }`. */
export interface TraceMap<Info = unknown> {
  [READ]?: Info;
  [CALL]?: Info;
  [CONSTRUCT]?: Info;
  /** Marks a module as an ES module. Any other is taken for CommonJS, whose exports are its default export. */
  [ESM]?: true;
  [name: string]: TraceMap<Info>;
}

/** One use that a `ReferenceTracker` found. */
export interface TrackedReference<Info = unknown> {
  /** The call, the `new` expression, or what does the reading. */
  node: TSESTree.Node;
  path: string[];
  type: typeof READ | typeof CALL | typeof CONSTRUCT;
  info: Info;
}

interface ReferenceTrackerOptions {
  /** `legacy` also lets named imports reach the exports of a CommonJS module. */
  mode?: 'strict' | 'legacy';
  globalObjectNames?: readonly string[];
}

type Found<Info> = Generator<TrackedReference<Info>, void, undefined>;

/** Finds the uses of globals and modules, through member accesses, variables and destructuring. */
export class ReferenceTracker {
  static readonly READ: typeof READ = READ;
  static readonly CALL: typeof CALL = CALL;
  static readonly CONSTRUCT: typeof CONSTRUCT = CONSTRUCT;
  static readonly ESM: typeof ESM = ESM;

  readonly #scopes: ScopesOrScope;
  readonly #mode: 'strict' | 'legacy';
  readonly #globalObjectNames: readonly string[];
  /** The variables being followed, so that `a = b; b = a` ends. */
  readonly #following = new Set<Variable>();

  constructor(scopes: ScopesOrScope, options: ReferenceTrackerOptions = {}) {
    this.#scopes = scopes;
    this.#mode = options.mode ?? 'strict';
    this.#globalObjectNames = options.globalObjectNames ?? ['global', 'globalThis', 'self', 'window'];
  }

  /** A global counts whether or not it is a known one, unless the file declares it or assigns to it. */
  *iterateGlobalReferences<Info>(map: TraceMap<Info>): Found<Info> {
    for (const [name, inner] of Object.entries(map)) {
      for (const identifier of this.#usesOfGlobal(name)) {
        yield* use(READ, identifier, [name], inner);
        yield* this.#followValue(identifier, [name], inner);
      }
    }
    for (const name of this.#globalObjectNames) {
      for (const identifier of this.#usesOfGlobal(name)) yield* this.#followValue(identifier, [], map);
    }
  }

  /** The map's keys are module names, as given to `require`. */
  *iterateCjsReferences<Info>(map: TraceMap<Info>): Found<Info> {
    for (const { node } of this.iterateGlobalReferences({ require: { [CALL]: true } })) {
      const [argument] = (node as TSESTree.CallExpression).arguments;
      const name = argument ? getStringIfConstant(argument) : null;
      const inner = entryOf(map, name);
      if (!inner) continue;
      yield* use(READ, node, [name!], inner);
      yield* this.#followValue(node, [name!], inner);
    }
  }

  /** The map's keys are module names, as given to `import` and `export … from`. */
  *iterateEsmReferences<Info>(map: TraceMap<Info>): Found<Info> {
    for (const node of (lookupIn(this.#scopes).global.block as TSESTree.Program).body) {
      if (!('source' in node) || !node.source) continue;
      const path = [node.source.value];
      const module = entryOf(map, node.source.value);
      if (!module) continue;
      yield* use(READ, node, path, module);
      if (node.type === 'ExportAllDeclaration') {
        for (const [name, inner] of Object.entries(module)) yield* use(READ, node, [...path, name], inner);
        continue;
      }
      const exports = module[ESM] ? module : { default: module, ...(this.#mode === 'legacy' ? module : {}) };
      for (const specifier of node.specifiers) {
        for (const found of this.#followSpecifier(specifier, path, exports)) {
          if (!module[ESM] && found.path[1] === 'default') found.path = found.path.toSpliced(1, 1);
          // The reading of the module itself has been given above.
          if (found.path.length > 1 || found.type !== READ) yield found;
        }
      }
    }
  }

  /** The uses of the value of any expression. */
  *iteratePropertyReferences<Info>(node: TSESTree.Node, map: TraceMap<Info>): Found<Info> {
    yield* this.#followValue(node, [], map);
  }

  #usesOfGlobal(name: string): TSESTree.Node[] {
    const { set, through } = lookupIn(this.#scopes).global;
    const variable = set.get(name);
    const references = variable?.references ?? through.filter(({ identifier }) => identifier.name === name);
    if (variable?.defs.length || references.some((reference) => reference.isWrite())) return [];
    return references.map(({ identifier }) => identifier);
  }

  *#followSpecifier<Info>(
    specifier: TSESTree.ImportClause | TSESTree.ExportSpecifier,
    path: string[],
    exports: TraceMap<Info>,
  ): Found<Info> {
    if (specifier.type === 'ImportNamespaceSpecifier') return yield* this.#followTarget(specifier.local, path, exports);
    let name = 'default';
    if (specifier.type !== 'ImportDefaultSpecifier') {
      name = specifierNameOf(specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local);
    }
    const inner = entryOf(exports, name);
    if (!inner) return;
    yield* use(READ, specifier, [...path, name], inner);
    if (specifier.type !== 'ExportSpecifier') yield* this.#followTarget(specifier.local, [...path, name], inner);
  }

  *#followValue<Info>(value: TSESTree.Node, path: string[], map: TraceMap<Info>): Found<Info> {
    const node = outermostHolder(value);
    const { parent } = node;
    switch (parent?.type) {
      case 'MemberExpression': {
        const name = parent.object === node ? getPropertyName(parent, this.#scopes) : null;
        const inner = entryOf(map, name);
        if (!inner) return;
        yield* use(READ, parent, [...path, name!], inner);
        return yield* this.#followValue(parent, [...path, name!], inner);
      }
      case 'CallExpression':
      case 'NewExpression':
        if (parent.callee === node) yield* use(parent.type === 'CallExpression' ? CALL : CONSTRUCT, parent, path, map);
        return;
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        if (parent.right !== node) return;
        yield* this.#followTarget(parent.left, path, map);
        if (parent.type === 'AssignmentExpression') yield* this.#followValue(parent, path, map);
        return;
      case 'VariableDeclarator':
        if (parent.init === node) yield* this.#followTarget(parent.id, path, map);
    }
  }

  *#followTarget<Info>(target: TSESTree.Node, path: string[], map: TraceMap<Info>): Found<Info> {
    if (target.type === 'AssignmentPattern') yield* this.#followTarget(target.left, path, map);
    else if (target.type === 'Identifier') yield* this.#followVariable(target, path, map);
    else if (target.type === 'ObjectPattern') {
      for (const property of target.properties) {
        const name = getPropertyName(property, this.#scopes);
        const inner = entryOf(map, name);
        if (!inner || property.type !== 'Property') continue;
        yield* use(READ, property, [...path, name!], inner);
        yield* this.#followTarget(property.value, [...path, name!], inner);
      }
    }
  }

  *#followVariable<Info>(identifier: TSESTree.Identifier, path: string[], map: TraceMap<Info>): Found<Info> {
    const scopes = lookupIn(this.#scopes);
    const variable = scopes.referenceOf(identifier)?.resolved ?? findVariable(scopes.global, identifier);
    if (!variable || this.#following.has(variable)) return;
    this.#following.add(variable);
    try {
      for (const reference of variable.references) {
        if (reference.isRead()) yield* this.#followValue(reference.identifier, path, map);
      }
    } finally {
      this.#following.delete(variable);
    }
  }
}

function* use<Info>(
  type: TrackedReference['type'],
  node: TSESTree.Node,
  path: string[],
  map: TraceMap<Info>,
): Found<Info> {
  const info = map[type];
  if (info !== undefined) yield { node, path, type, info };
}

function entryOf<Info>(map: TraceMap<Info>, name: string | null): TraceMap<Info> | undefined {
  return name !== null && Object.hasOwn(map, name) ? map[name] : undefined;
}

/** The outermost expression whose value can be this node's. */
const outermostHolder = climber(
  (node) => passesValueOn(node) || outermostWrapper(node) !== node || node.parent?.type === 'TSInstantiationExpression',
);

import type { TSESTree } from '@typescript-eslint/types';

/**
 * Finds the uses of imports that have one type throughout a file, so that the checker is asked once for all of them.
 * An import that is only ever called, or a namespace that is only ever read from, is never narrowed or shadowed.
 */
export class SteadyImports {
  /** By local name: whether it is a namespace. */
  readonly #imports = new Map<string, boolean>();
  /** As `namespace.member`: those that are not only called, and so may be narrowed. */
  readonly #unsteadyMembers = new Set<string>();

  /** `nodes` are all those of a file, its `Program` first. */
  constructor(nodes: readonly TSESTree.Node[]) {
    for (const statement of (nodes[0] as TSESTree.Program).body) {
      if (statement.type !== 'ImportDeclaration') continue;
      for (const { type, local } of statement.specifiers) {
        this.#imports.set(local.name, type === 'ImportNamespaceSpecifier');
      }
    }
    for (const node of nodes) {
      if (this.#imports.size === 0) break;
      if (node.type === 'WithStatement') this.#imports.clear();
      else if (node.type === 'Identifier' && this.#imports.has(node.name)) this.#note(node);
    }
  }

  /** The same text for all nodes that have the same type, or `undefined`. */
  keyOf(node: TSESTree.Node): string | undefined {
    if (node.type === 'Identifier') {
      return this.#imports.has(node.name) && (isCalled(node) || isReadFrom(node)) ? node.name : undefined;
    }
    if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return undefined;
    if (!this.#imports.get(node.object.name) || !isCalled(node)) return undefined;
    const key = memberKey(node.object, node);
    return this.#unsteadyMembers.has(key) ? undefined : key;
  }

  #note(name: TSESTree.Identifier): void {
    if (this.#imports.get(name.name) && isReadFrom(name)) {
      const access = name.parent as TSESTree.MemberExpression;
      if (!isCalled(access)) this.#unsteadyMembers.add(memberKey(name, access));
    } else if (!isCalled(name) && !isInert(name)) {
      this.#imports.delete(name.name);
    }
  }
}

function memberKey(namespace: TSESTree.Identifier, { property }: TSESTree.MemberExpression): string {
  return `${namespace.name}.${(property as TSESTree.Identifier).name}`;
}

function isCalled(node: TSESTree.Node): boolean {
  const parent = node.parent!;
  return parent.type === 'CallExpression' && parent.callee === node && !parent.optional;
}

function isReadFrom(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  const isObject = parent.type === 'MemberExpression' && parent.object === name;
  return isObject && !parent.computed && !parent.optional && !isInHeritage(parent);
}

/** After `implements` or an interface's `extends`, an access names a type. */
export function isInHeritage(access: TSESTree.MemberExpression): boolean {
  let outer = access.parent;
  while (outer.type === 'MemberExpression') outer = outer.parent;
  return outer.type === 'TSInterfaceHeritage' || outer.type === 'TSClassImplements';
}

/** Whether the name neither declares another variable nor reads one at run time. */
function isInert(name: TSESTree.Node): boolean {
  const parent = name.parent!;
  switch (parent.type) {
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return parent.parent.parent.type === 'Program';
    case 'TSTypeReference':
    case 'TSTypeQuery':
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      return true;
    case 'TSQualifiedName':
      return isInert(parent);
    case 'MemberExpression':
      return !parent.computed && (parent.property === name || isInHeritage(parent));
    case 'Property':
    case 'MethodDefinition':
    case 'TSPropertySignature':
    case 'TSMethodSignature':
      return parent.key === name && !parent.computed;
    default:
      return false;
  }
}

import type { TSESTree, Variable } from 'tslint-ng';
import { findVariable, getPropertyName, skipWrappers, specifierNameOf, stringValueOf } from 'tslint-ng/ast';
import { pragmaOf, type ReactContext } from './settings.ts';

/** The usual name for each of React's modules. */
const MODULES = new Map([
  ['react', 'React'],
  ['react-addons-perf', 'ReactPerf'],
  ['react-dom', 'ReactDOM'],
  ['react-dom/server', 'ReactDOMServer'],
]);
const NAMESPACES = new Set(MODULES.values());

/** Aliases can form a cycle. Real code needs far fewer steps than this. */
const MAX_STEPS = 12;

export function namespaceOfModule(module: string | undefined, context: ReactContext): string | undefined {
  return module === pragmaOf(context).toLowerCase() ? 'React' : MODULES.get(module ?? '');
}

function joined(owner: string | undefined, name: string | null): string | undefined {
  return owner === undefined || name === null ? undefined : `${owner}.${name}`;
}

function apiOfVariable(variable: Variable | null, context: ReactContext, steps: number): string | undefined {
  const definition = variable?.defs[0];
  if (definition?.type === 'ImportBinding' && definition.parent.type === 'ImportDeclaration') {
    const namespace = namespaceOfModule(definition.parent.source.value, context);
    const name = definition.node.type === 'ImportSpecifier' ? specifierNameOf(definition.node.imported) : 'default';
    return name === 'default' ? namespace : joined(namespace, name);
  }
  if (definition?.type !== 'Variable' || !definition.node.init) return undefined;
  const { id, init } = definition.node;
  const value = apiOf(init, context, steps + 1);
  const { parent } = definition.name;
  if (id === definition.name) return value;
  return parent.type === 'Property' && parent.parent === id ? joined(value, getPropertyName(parent)) : undefined;
}

/** What of React an expression or a tag names, such as `React.Children.map`, however it was imported or renamed. */
export function apiOf(expression: TSESTree.Node, context: ReactContext, steps = 0): string | undefined {
  if (steps > MAX_STEPS) return undefined;
  const node = skipWrappers(expression);
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier': {
      if (node.name === pragmaOf(context)) return 'React';
      if (NAMESPACES.has(node.name)) return node.name;
      return apiOfVariable(findVariable(context.scopes.of(node), node.name), context, steps);
    }
    case 'MemberExpression':
      return joined(apiOf(node.object, context, steps + 1), getPropertyName(node));
    case 'JSXMemberExpression':
      return joined(apiOf(node.object, context, steps + 1), node.property.name);
    case 'CallExpression':
      if (node.callee.type !== 'Identifier' || node.callee.name !== 'require') return undefined;
      return namespaceOfModule(stringValueOf(node.arguments[0]), context);
    default:
      return undefined;
  }
}

/** The last name in `name` or `owner.name`. */
export function lastNameOf(expression: TSESTree.Node): string | undefined {
  const node = skipWrappers(expression);
  if (node.type === 'MemberExpression') return getPropertyName(node) ?? undefined;
  return node.type === 'Identifier' ? node.name : undefined;
}

/** Whether the node calls one of these functions of React. */
export function isReactCall(node: TSESTree.Node, names: readonly string[], context: ReactContext): boolean {
  if (node.type !== 'CallExpression') return false;
  // Most calls are of methods, whose name settles it without a look at the scopes.
  if (node.callee.type === 'MemberExpression' && !names.includes(lastNameOf(node.callee) ?? '')) return false;
  const api = apiOf(node.callee, context);
  return names.some((name) => api === `React.${name}`);
}

/** Whether the node calls that method of `React.Children`. */
export function isChildrenCall(node: TSESTree.Node, method: string, context: ReactContext): boolean {
  if (node.type !== 'CallExpression') return false;
  const { callee } = node;
  if (callee.type !== 'MemberExpression') return apiOf(callee, context) === `React.Children.${method}`;
  if (lastNameOf(callee) !== method) return false;
  return lastNameOf(callee.object) === 'Children' || apiOf(callee.object, context) === 'React.Children';
}

import type { TSESTree, Visitors } from 'tslint-ng';
import { findAncestor, getPropertyName, isClass } from 'tslint-ng/ast';
import { apiOf, isReactCall } from './api.ts';
import { createClassNameOf, type ReactContext } from './settings.ts';

/** A class that extends React's, or the object given to `createReactClass`. */
export type ClassComponent = TSESTree.ClassDeclaration | TSESTree.ClassExpression | TSESTree.ObjectExpression;

export interface Member {
  name: string;
  node: TSESTree.MethodDefinition | TSESTree.Property | TSESTree.PropertyDefinition;
  isStatic: boolean;
}

/** The lifecycle methods that React 16.3 gave the prefix `UNSAFE_`, each with what to use in its place. */
export const LEGACY_LIFECYCLE: ReadonlyMap<string, string> = new Map([
  ['componentWillMount', 'the constructor or `componentDidMount`'],
  ['componentWillReceiveProps', '`getDerivedStateFromProps` or `componentDidUpdate`'],
  ['componentWillUpdate', '`getSnapshotBeforeUpdate` or `componentDidUpdate`'],
]);

export function isClassComponent(node: TSESTree.Node, context: ReactContext): node is ClassComponent {
  if (node.type === 'ObjectExpression') {
    const { parent } = node;
    if (parent.type !== 'CallExpression' || parent.arguments[0] !== node) return false;
    const name = createClassNameOf(context.settings);
    return (parent.callee.type === 'Identifier' && parent.callee.name === name) || isReactCall(parent, [name], context);
  }
  if (!isClass(node) || !node.superClass) return false;
  const base = apiOf(node.superClass, context) ?? context.source.textOf(node.superClass);
  if (/^(?:React\.)?(?:Pure)?Component$/.test(base)) return true;
  const statement = node.parent.type.startsWith('Export') ? node.parent : node;
  return context.source
    .commentsBefore(statement)
    .some(({ value }) => /@(?:extends|augments)\s+\{?React\.(?:Pure)?Component\b/.test(value));
}

/** The class component that the node is in. Another class on the way has its own `this`, and ends the search. */
export function enclosingClassComponent(node: TSESTree.Node, context: ReactContext): ClassComponent | undefined {
  const owner = findAncestor(node, (ancestor) => isClass(ancestor) || isClassComponent(ancestor, context));
  return owner && isClassComponent(owner, context) ? owner : undefined;
}

export function membersOf(component: ClassComponent): Member[] {
  const members: readonly TSESTree.Node[] = isClass(component) ? component.body.body : component.properties;
  return members.flatMap((node) => {
    if (node.type !== 'MethodDefinition' && node.type !== 'Property' && node.type !== 'PropertyDefinition') return [];
    const name = getPropertyName(node);
    return name === null ? [] : { name, node, isStatic: 'static' in node && node.static };
  });
}

/** Listeners that give `check` each instance member of each class component. */
export function onComponentMembers(context: ReactContext, check: (member: Member) => void): Visitors {
  return {
    'ClassDeclaration, ClassExpression, ObjectExpression'(node: TSESTree.Node) {
      if (!isClassComponent(node, context)) return;
      for (const member of membersOf(node)) if (!member.isStatic) check(member);
    },
  };
}

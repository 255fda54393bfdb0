import { defineRule, option, type Context, type Scopes, type TSESTree } from 'tslint-ng';
import {
  findVariable,
  getPropertyName,
  isClass,
  isMemberAccess,
  outermostWrapper,
  skipWrappers,
  type FunctionNode,
} from 'tslint-ng/ast';
import { jsx } from '../shared/jsx/examples.ts';
import { lastNameOf } from './shared/api.ts';
import { isClassComponent, membersOf } from './shared/class-components.ts';
import { isFunctionComponent, withWrapperCalls } from './shared/components.ts';
import { findProp, propsOf } from './shared/elements.ts';
import { isReactAtLeast } from './shared/settings.ts';

/** Where a value is kept: a name, and the properties that lead on from it. */
interface Place {
  root: TSESTree.Identifier;
  path: string;
}

function within(owner: Place | undefined, name: string | null): Place | undefined {
  return owner && name !== null ? { root: owner.root, path: `${owner.path}.${name}` } : undefined;
}

function placeNamedBy(expression: TSESTree.Node): Place | undefined {
  const node = skipWrappers(expression);
  if (node.type === 'Identifier') return { root: node, path: node.name };
  return node.type === 'MemberExpression' ? within(placeNamedBy(node.object), getPropertyName(node)) : undefined;
}

function placeOf(node: TSESTree.Node): Place | undefined {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
    return node.id ? placeNamedBy(node.id) : undefined;
  const parent = outermostWrapper(node).parent!;
  if (parent.type === 'VariableDeclarator') return placeNamedBy(parent.id);
  if (parent.type === 'AssignmentExpression') return placeNamedBy(parent.left);
  return parent.type === 'Property' ? within(placeOf(parent.parent), getPropertyName(parent)) : undefined;
}

function isSamePlace(a: Place, b: Place, scopes: Scopes): boolean {
  // A class has two variables, one inside it and one outside, with the same declaration.
  const declarationOf = ({ root }: Place): unknown => findVariable(scopes.of(root), root.name)?.identifiers[0];
  return a.path === b.path && declarationOf(a) === declarationOf(b);
}

/** Whether JavaScript gives the function or class a `name`. */
function hasOwnName(node: TSESTree.Node): boolean {
  if ('id' in node && node.id) return true;
  const parent = outermostWrapper(node).parent!;
  if (parent.type === 'AssignmentExpression') return parent.left.type === 'Identifier';
  return parent.type === 'VariableDeclarator' || parent.type === 'Property';
}

function isNamedByObjectAssign(node: TSESTree.Node): boolean {
  const call = outermostWrapper(node).parent!;
  if (call.type !== 'CallExpression' || !isMemberAccess(call.callee, 'Object', 'assign')) return false;
  return findProp(propsOf(call.arguments), 'displayName') !== undefined;
}

/** The versions of React in which `memo(forwardRef(…))` needs no name of its own. */
function allowsNestedWrappers(settings: Context['settings']): boolean {
  const isBetween = (from: string, to: string): boolean =>
    isReactAtLeast(from, settings) && !isReactAtLeast(to, settings);
  return isReactAtLeast('16.12', settings) || isBetween('15.7', '16') || isBetween('0.14.10', '0.15');
}

export default defineRule({
  name: 'react/display-name',
  summary: 'Finds components that have no name.',
  why: 'Warnings, component stacks and the developer tools show such a component as "Anonymous". Name its function, or set its `displayName`.',
  examples: {
    bad: [jsx('const Row = React.memo(() => <tr />);')],
    good: [jsx('const Row = React.memo(function Row() {\n  return <tr />;\n});')],
  },
  presets: { react: true },
  options: [
    option.object({
      ignoreTranspilerName: option
        .boolean()
        .default(false)
        .describe('Demands a `displayName` even where the function or class has a name.'),
      checkContextObjects: option
        .boolean()
        .default(false)
        .describe('Demands a `displayName` for what `createContext` gives.'),
    }),
  ],
  messages: {
    component: 'This component has no name to show in warnings and tools. Name it, or set its `displayName`.',
    context: 'This context has no name to show in the developer tools. Set its `displayName`.',
  },
  visit(context) {
    const {
      scopes,
      settings,
      report,
      options: [{ ignoreTranspilerName, checkContextObjects }],
    } = context;
    const named: Place[] = [];
    const nameless: { node: TSESTree.Node; value: TSESTree.Node; messageId: 'component' | 'context' }[] = [];

    function noteComponent(node: TSESTree.Node, value: TSESTree.Node, hasName: boolean): void {
      if (ignoreTranspilerName || !hasName) nameless.push({ node, value, messageId: 'component' });
    }

    return {
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(fn: FunctionNode) {
        if (!isFunctionComponent(fn, context)) return;
        const node = withWrapperCalls(fn, context);
        if (node === fn || node === fn.parent) noteComponent(node, node, hasOwnName(fn));
        else if (!allowsNestedWrappers(settings)) noteComponent(node, node, false);
      },
      'ClassDeclaration, ClassExpression, ObjectExpression'(node: TSESTree.Node) {
        if (!isClassComponent(node, context) || membersOf(node).some(({ name }) => name === 'displayName')) return;
        const value = isClass(node) ? node : node.parent;
        noteComponent(node, value, hasOwnName(value));
      },
      CallExpression(call) {
        if (!checkContextObjects || lastNameOf(call.callee) !== 'createContext') return;
        if (!placeOf(call) || !isReactAtLeast('16.3', settings)) return;
        const holder = outermostWrapper(call).parent!;
        const node = holder.parent?.type === 'ExpressionStatement' ? holder.parent : holder;
        nameless.push({ node, value: call, messageId: 'context' });
      },
      AssignmentExpression({ left }) {
        const isName = left.type === 'MemberExpression' && getPropertyName(left) === 'displayName';
        const place = isName ? placeNamedBy(left.object) : undefined;
        if (place) named.push(place);
      },
      done() {
        for (const { node, value, messageId } of nameless) {
          const place = placeOf(value);
          const isNamed = place && named.some((other) => isSamePlace(place, other, scopes));
          if (!isNamed && !isNamedByObjectAssign(value)) report({ node, messageId });
        }
      },
    };
  },
});

import { defineRule, type TSESTree } from 'tslint-ng';
import { enclosingFunction, getPropertyName, isConstructor, skipWrappers } from 'tslint-ng/ast';
import { enclosingClassComponent } from './shared/class-components.ts';

/** Whether the access is `this.state`, or one below it. */
function isInState(access: TSESTree.MemberExpression): boolean {
  let first = access;
  for (let object = skipWrappers(first.object); object.type === 'MemberExpression'; object = skipWrappers(first.object))
    first = object;
  return first.object.type === 'ThisExpression' && getPropertyName(first) === 'state';
}

export default defineRule({
  name: 'react/no-direct-mutation-state',
  summary: 'Finds assignments to `this.state` outside the constructor of a component.',
  why: 'React does not notice the change, so nothing renders, and the next `setState` may undo it.',
  examples: {
    bad: ['class Menu extends React.Component {\n  open() {\n    this.state.isOpen = true;\n  }\n}'],
    good: ['class Menu extends React.Component {\n  open() {\n    this.setState({ isOpen: true });\n  }\n}'],
  },
  presets: { react: true },
  messages: { mutation: 'React does not notice a direct change of the state. Use `setState`.' },
  visit(context) {
    function check(target: TSESTree.Node): void {
      if (target.type !== 'MemberExpression' || !isInState(target)) return;
      if (isConstructor(enclosingFunction(target)?.parent) || !enclosingClassComponent(target, context)) return;
      context.report({ node: target.object, messageId: 'mutation' });
    }

    return {
      AssignmentExpression: ({ left }) => check(left),
      UpdateExpression: ({ argument }) => check(argument),
    };
  },
});

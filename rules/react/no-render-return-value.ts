import { defineRule } from 'tslint-ng';
import { isNodeOfTypes, outermostWrapper } from 'tslint-ng/ast';
import { apiOf, lastNameOf } from './shared/api.ts';
import { isReactAtLeast } from './shared/settings.ts';

const keepsValue = isNodeOfTypes([
  'ArrowFunctionExpression',
  'AssignmentExpression',
  'Property',
  'ReturnStatement',
  'VariableDeclarator',
]);

export default defineRule({
  name: 'react/no-render-return-value',
  summary: 'Finds code that keeps the result of `ReactDOM.render`.',
  why: 'The result is the root component only if React renders at once, which it does not promise. A ref gives the component when it is ready.',
  examples: {
    bad: ['const app = ReactDOM.render(element, container);'],
    good: ['ReactDOM.render(element, container);'],
  },
  presets: { react: true },
  messages: { kept: 'The result of `{{name}}` cannot be relied on. Put a ref on the root element.' },
  visit(context) {
    // `render` moved to `ReactDOM` in 0.14, and `React` had it from 0.13 until 15.
    const isOnReact = isReactAtLeast('0.13', context.settings) && !isReactAtLeast('15', context.settings);
    return {
      CallExpression(node) {
        if (lastNameOf(node.callee) !== 'render' || !keepsValue(outermostWrapper(node).parent)) return;
        const name = apiOf(node.callee, context);
        if (name === 'ReactDOM.render' || (isOnReact && name === 'React.render')) {
          context.report({ node: node.callee, messageId: 'kept', data: { name } });
        }
      },
    };
  },
});

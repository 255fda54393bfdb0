import { defineRule, option } from 'tslint-ng';
import { getPropertyName, isStringLiteral } from 'tslint-ng/ast';
import { attributeExpressionOf, attributeNameOf } from '../shared/jsx/attributes.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { enclosingClassComponent } from './shared/class-components.ts';
import { isReactAtLeast } from './shared/settings.ts';

export default defineRule({
  name: 'react/no-string-refs',
  summary: 'Finds refs that are strings, and before React 18.3 also `this.refs`.',
  why: 'React 19 has removed them. Use an object from `useRef` or `createRef`, or a function.',
  examples: { bad: [jsx('<input ref="name" />;')], good: [jsx('<input ref={nameRef} />;')] },
  presets: { react: true },
  options: [
    option.object({
      noTemplateLiterals: option.boolean().default(false).describe('Also reports a template as a ref.'),
    }),
  ],
  messages: {
    stringRef: 'A string as a ref is deprecated, and gone from React 19. Pass a ref object or a function.',
    thisRefs: '`this.refs` holds string refs, which are deprecated. Keep a ref object in a field.',
  },
  visit(context) {
    const {
      settings,
      report,
      options: [{ noTemplateLiterals }],
    } = context;
    return {
      JSXAttribute(node) {
        if (attributeNameOf(node) !== 'ref') return;
        const value = attributeExpressionOf(node);
        if (isStringLiteral(value) || (noTemplateLiterals && value?.type === 'TemplateLiteral'))
          report({ node, messageId: 'stringRef' });
      },
      MemberExpression(node) {
        if (node.object.type !== 'ThisExpression' || getPropertyName(node) !== 'refs') return;
        // From 18.3 on, a ref function may write to `this.refs`, as the way off string refs.
        if (!isReactAtLeast('18.3', settings) && enclosingClassComponent(node, context))
          report({ node, messageId: 'thisRefs' });
      },
    };
  },
});

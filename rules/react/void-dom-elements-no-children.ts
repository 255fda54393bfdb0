import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { findProp, onElements } from './shared/elements.ts';

const VOID_ELEMENTS = new Set(
  'area base br col embed hr img input keygen link menuitem meta param source track wbr'.split(' '),
);

export default defineRule({
  name: 'react/void-dom-elements-no-children',
  summary: 'Finds children of elements such as `<br>` and `<img>`, which can have none.',
  why: 'React throws when it renders such an element with children or with `dangerouslySetInnerHTML`.',
  examples: { bad: [jsx('<input>Name</input>;')], good: [jsx('<label>Name <input /></label>;')] },
  messages: {
    content: '`<{{name}}>` can have no content, and React throws if it gets any. Move the content beside it.',
  },
  visit: (context) =>
    onElements(context, (element) => {
      const { node, name, children } = element;
      if (!VOID_ELEMENTS.has(name)) return;
      if (children.length > 0 || findProp(element, 'children') || findProp(element, 'dangerouslySetInnerHTML')) {
        context.report({ node, messageId: 'content', data: { name } });
      }
    }),
});

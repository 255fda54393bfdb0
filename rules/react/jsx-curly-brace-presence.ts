import { defineRule, fixOrSuggest, option, type Source, type TSESTree } from 'tslint-ng';
import { stringValueOf } from 'tslint-ng/ast';
import { isJsx } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { ENTITY } from './shared/entities.ts';

const style = option.choice(['always', 'never', 'ignore']);

/** The text of a string that reads the same without its braces. */
function plainTextOf(node: TSESTree.Node, source: Source): string | undefined {
  const text = stringValueOf(node);
  if (text === undefined || /\\|\/\*|[\r\n]|^.\s+.$/.test(source.textOf(node)) || ENTITY.test(text)) return undefined;
  return node.type === 'TemplateLiteral' && /["']|^\s|\s$/.test(text) ? undefined : text;
}

function neighboursOf(child: TSESTree.JSXChild): (TSESTree.JSXChild | undefined)[] {
  const { children } = child.parent as TSESTree.JSXElement | TSESTree.JSXFragment;
  const index = children.indexOf(child);
  return [children[index - 1], children[index + 1]];
}

/** JSX drops a line break beside braces, but makes a space of one between two pieces of text. */
function wouldGainSpace([before, after]: (TSESTree.JSXChild | undefined)[]): boolean {
  return (
    (before?.type === 'JSXText' && /\S/.test(before.raw) && /\n[ \t]*$/.test(before.raw)) ||
    (after?.type === 'JSXText' && /\S/.test(after.raw) && /^[ \t\r]*\n/.test(after.raw))
  );
}

/** Text with each line in braces. Entities stay outside, where they are decoded. */
function inBraces(raw: string): string {
  const lines = raw.split(/([ \t]*\r?\n[ \t\r\n]*)/);
  return lines
    .map((line, index) => {
      if (index % 2 === 1) return line.replaceAll('\r', '');
      // The line break between two lines of text stood for a space.
      const text = line !== '' && lines[index + 2] ? `${line} ` : line;
      const pieces = text.split(ENTITY);
      return pieces.map((piece, at) => (at % 2 === 1 || piece === '' ? piece : `{${JSON.stringify(piece)}}`)).join('');
    })
    .join('');
}

export default defineRule({
  name: 'react/jsx-curly-brace-presence',
  summary: 'Finds needless braces around strings and elements in JSX, or missing ones.',
  why: '`title={"Hi"}` and `title="Hi"` mean the same, as do `{"Hi"}` and `Hi` among children. One spelling is easier to read.',
  examples: { bad: [jsx("<p title={'Greeting'}>{'Hello'}</p>;")], good: [jsx('<p title="Greeting">Hello</p>;')] },
  fixable: true,
  options: [
    option
      .anyOf(
        style,
        option.object({
          props: style.default('never').describe('Braces around a string that is the value of an attribute.'),
          children: style
            .default('never')
            .describe('Braces around a string, or needless ones around an element, among children.'),
          propElementValues: style
            .default('ignore')
            .describe('Braces around an element that is the value of an attribute.'),
        }),
      )
      .default('never')
      .describe('One style for `props` and `children`, or a style for each place.'),
  ],
  messages: {
    needless: 'These braces are not needed. Remove them.',
    missing: 'This is not in braces. Add them.',
    remove: 'Remove the braces.',
    add: 'Add the braces.',
  },
  visit({ source, options: [given], report }) {
    const { props, children, propElementValues } =
      typeof given === 'string' ? { props: given, children: given, propElementValues: 'ignore' } : given;

    function rewrite(node: TSESTree.Node, messageId: 'missing' | 'needless', text: string, isSame = true): void {
      const action = messageId === 'missing' ? 'add' : 'remove';
      report({
        node,
        messageId,
        ...fixOrSuggest(isSame, { messageId: action, fix: (edit) => edit.replace(node, text) }),
      });
    }

    function checkValue(node: TSESTree.JSXExpressionContainer): void {
      const { expression } = node;
      if (isJsx(expression) && propElementValues === 'never')
        return rewrite(node, 'needless', source.textOf(expression));
      const text = props === 'never' ? plainTextOf(expression, source) : undefined;
      if (text !== undefined) rewrite(node, 'needless', text.includes('"') ? `'${text}'` : `"${text}"`);
    }

    function checkChild(node: TSESTree.JSXExpressionContainer): void {
      const { expression } = node;
      const text = isJsx(expression) ? source.textOf(expression) : plainTextOf(expression, source);
      if (text === undefined || (!isJsx(expression) && /[{}<>]|^\s|\s$|^\/\//.test(text))) return;
      const neighbours = neighboursOf(node);
      if (neighbours.some((neighbour) => neighbour?.type === 'JSXExpressionContainer')) return;
      rewrite(node, 'needless', text, isJsx(expression) || (text !== '' && !wouldGainSpace(neighbours)));
    }

    return {
      JSXExpressionContainer(node) {
        const { expression, parent } = node;
        if ((!isJsx(expression) && stringValueOf(expression) === undefined) || source.commentsIn(node).length > 0)
          return;
        if (parent.type === 'JSXAttribute') checkValue(node);
        else if (children === 'never') checkChild(node);
      },
      JSXAttribute({ value }) {
        if (isJsx(value) && propElementValues === 'always') rewrite(value, 'missing', `{${source.textOf(value)}}`);
        if (value?.type !== 'Literal' || props !== 'always') return;
        // Compilers do not agree on what a line break in an attribute stands for.
        rewrite(value, 'missing', `{${JSON.stringify(value.value)}}`, !value.raw.includes('\n'));
      },
      JSXText(node) {
        if (children !== 'always') return;
        const hasWords = node.raw.split(ENTITY).some((piece, index) => index % 2 === 0 && /\S/.test(piece));
        if (hasWords) rewrite(node, 'missing', inBraces(node.raw));
      },
    };
  },
});

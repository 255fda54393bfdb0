import { defineRule, fixOrSuggest, option, type Source, type TSESTree } from 'tslint-ng';
import { stringValueOf } from 'tslint-ng/ast';
import { isLayoutText } from '../shared/jsx/children.ts';
import { isJsx, type Jsx } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { ENTITY } from './shared/entities.ts';

const SIDES = [-1, 1] as const;

const style = option.choice(['always', 'never', 'ignore']);

/** The text of a string that reads the same without its braces. */
function plainTextOf(node: TSESTree.Node, source: Source): string | undefined {
  const text = stringValueOf(node);
  if (text === undefined || /\\|\/\*|[\r\n]|^.\s+.$/.test(source.textOf(node)) || ENTITY.test(text)) return undefined;
  return node.type === 'TemplateLiteral' && /["']|^\s|\s$/.test(text) ? undefined : text;
}

function siblingOf(child: TSESTree.JSXChild, distance: number): TSESTree.JSXChild | undefined {
  const { children } = child.parent as Jsx;
  return children[children.indexOf(child) + distance];
}

/** JSX drops a line break beside braces, but makes a space of one between two pieces of text. */
function wouldGainSpace(child: TSESTree.JSXChild, side: -1 | 1): boolean {
  const text = siblingOf(child, side);
  if (text?.type !== 'JSXText' || !(side === 1 ? /^\s*\n/ : /\n\s*$/).test(text.raw)) return false;
  // A string on the next line is about to become text too.
  const beyond = siblingOf(text, side);
  return (
    !isLayoutText(text) || (beyond?.type === 'JSXExpressionContainer' && stringValueOf(beyond.expression) !== undefined)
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
      if (SIDES.some((side) => siblingOf(node, side)?.type === 'JSXExpressionContainer')) return;
      rewrite(
        node,
        'needless',
        text,
        isJsx(expression) || (text !== '' && !SIDES.some((side) => wouldGainSpace(node, side))),
      );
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
        // Compilers do not agree on whether a no-break space at the edge of a line is dropped.
        if (hasWords) rewrite(node, 'missing', inBraces(node.raw), !/[^\S \t\r\n]/.test(node.raw));
      },
    };
  },
});

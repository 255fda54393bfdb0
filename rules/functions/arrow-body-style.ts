import { defineRule, option, type Edit, type Editor, type Range, type Source, type TSESTree } from 'tslint-ng';
import { isParenthesized, needsParentheses } from 'tslint-ng/ast';
import { continuesExpression } from '../shared/edits/continuation.ts';

function toExpression(block: TSESTree.BlockStatement, value: TSESTree.Expression, source: Source): Edit | undefined {
  if (continuesExpression(source.tokenAfter(block))) return undefined;
  const [start, end] = source.outerRange(value);
  const comments = (range: Range): string[] =>
    source.commentsIn(range).map((comment) => source.textOf(comment) + (comment.type === 'Line' ? '\n' : ''));
  const text = source.textOf([start, end]);
  const wraps = !isParenthesized(value, source) && needsParentheses(block, value, source);
  const parts = [...comments([block.range[0], start]), wraps ? `(${text})` : text, ...comments([end, block.range[1]])];
  return { range: block.range, text: parts.join(' ') };
}

/** The parentheses that only keep an object literal at the start of the body from being read as a block. */
function protectiveParentheses(body: TSESTree.Expression, source: Source): Range | undefined {
  const token = source.firstToken(body, ({ value }) => value !== '(');
  const first = token.value === '{' ? source.nodeAt(token.range[0]) : undefined;
  if (first?.type !== 'ObjectExpression') return undefined;
  return source.parenthesesOf(first).at(-1) ?? source.parenthesesOf(body).at(-1);
}

function toBlock(body: TSESTree.Expression, source: Source, edit: Editor): Edit[] {
  const whole = source.outerRange(body);
  const parentheses = protectiveParentheses(body, source);
  if (parentheses?.[0] !== whole[0]) return edit.wrap(whole, '{ return ', ' }');
  const opening = source.firstToken(parentheses);
  return [
    edit.replace(opening, '{ '),
    // A line break after `return` would end the statement.
    edit.insertBefore(source.tokenAfter(opening)!, 'return '),
    edit.remove(source.lastToken(parentheses)),
    edit.insertAfter(whole, ' }'),
  ];
}

export default defineRule({
  name: 'arrow-body-style',
  summary: 'Finds arrow functions whose body breaks the chosen style of braces.',
  why: 'A body that only returns a value can be written with or without a block. Keeping to one way makes code easier to scan.',
  examples: {
    bad: [
      'const double = (size) => {\n  return size * 2;\n};',
      { code: 'const double = (size) => size * 2;', options: ['always'] },
    ],
    good: ['const double = (size) => size * 2;'],
  },
  fixable: true,
  options: [
    option
      .choice(['as-needed', 'always', 'never'])
      .default('as-needed')
      .describe('When the body is a block. `as-needed`: unless it only returns a value.'),
    option.object({
      requireReturnForObjectLiteral: option
        .boolean()
        .default(false)
        .describe('With `as-needed`, require a block to return an object literal.'),
    }),
  ],
  messages: {
    useBlock: 'This body is an expression. Write it as a block with `return`.',
    useExpression: 'This block only returns a value. Put the value straight after `=>`.',
    noBlock: 'This body is a block. Write it as an expression, or use a `function`.',
  },
  visit({ source, options: [style, { requireReturnForObjectLiteral }], report }) {
    const needsBlock = ({ type }: TSESTree.Expression): boolean =>
      style === 'always' || (style === 'as-needed' && requireReturnForObjectLiteral && type === 'ObjectExpression');
    return {
      ArrowFunctionExpression({ body }) {
        if (body.type !== 'BlockStatement') {
          if (needsBlock(body))
            report({ node: body, messageId: 'useBlock', fix: (edit) => toBlock(body, source, edit) });
          return;
        }
        if (style === 'always') return;
        const only = body.body.length === 1 ? body.body[0] : undefined;
        const value = only?.type === 'ReturnStatement' ? only.argument : undefined;
        if (value) {
          if (!needsBlock(value))
            report({ node: body, messageId: 'useExpression', fix: () => toExpression(body, value, source) });
        } else if (style === 'never' || only?.type === 'ReturnStatement') {
          report({ node: body, messageId: 'noBlock' });
        }
      },
    };
  },
});

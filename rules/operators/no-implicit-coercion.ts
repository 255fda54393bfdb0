import { defineRule, fixOrSuggest, option, type Fix, type Source, type TSESTree } from 'tslint-ng';
import {
  isLiteralOf,
  isNumberLiteral,
  isParenthesized,
  isUnary,
  operandText,
  Precedence,
  replaceExpression,
  stringValueOf,
} from 'tslint-ng/ast';
import { isShadowedAt } from '../shared/variables/built-in-names.ts';
import { callOfMethod } from '../shared/syntax/method-calls.ts';
import { isStringSyntax } from '../shared/syntax/additions.ts';

const SHORTHANDS = ['~', '!!', '+', '- -', '-', '*'] as const;

/** TypeScript narrows by `!!value` and not by `Boolean(value)`, but in these places by neither. */
const NEVER_NARROWS = /^(?:ArrayExpression|AssignmentExpression|ExpressionStatement|JSXExpressionContainer|Property)$/;

function isCallOf(node: TSESTree.Node, names: readonly string[]): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && names.includes(node.callee.name);
}

function isNumeric(node: TSESTree.Node): boolean {
  return isNumberLiteral(node) || isCallOf(node, ['Number', 'parseInt', 'parseFloat']);
}

function isText(node: TSESTree.Node): boolean {
  return isStringSyntax(node) || isCallOf(node, ['String']);
}

/** The `value` of `value * 1` or `1 * value`. */
function multipliedByOne(node: TSESTree.BinaryExpression, source: Source): TSESTree.Node | undefined {
  const { left, right, parent } = node;
  const value = isLiteralOf(right, 1) ? left : isLiteralOf(left, 1) ? right : undefined;
  if (!value || value.type === 'BinaryExpression' || isNumeric(value)) return undefined;
  // `value * 1 / 4` is read as a multiplication by a fraction.
  const isDividend = parent.type === 'BinaryExpression' && parent.operator === '/' && parent.left === node;
  return value === left && isDividend && !isParenthesized(node, source) ? undefined : value;
}

/** The `value` of `value + ''` or `'' + value`. */
function joinedWithNothing({ left, right }: TSESTree.BinaryExpression): TSESTree.Node | undefined {
  const value = stringValueOf(right) === '' ? left : stringValueOf(left) === '' ? right : undefined;
  return value && !isText(value) ? value : undefined;
}

export default defineRule({
  name: 'no-implicit-coercion',
  summary: 'Finds operators used only to convert a value, such as `!!`, unary `+` and `+ ""`.',
  why: '`Boolean(value)`, `Number(value)` and `String(value)` say what they do, and cannot be mistaken for a typing slip.',
  examples: {
    bad: ['const port = +input;', "const label = count + '';"],
    good: ['const port = Number(input);', 'const label = String(count);'],
  },
  fixable: true,
  options: [
    option.object({
      allow: option.list(option.choice(SHORTHANDS)).default([]).describe('Operators that may be used to convert.'),
      boolean: option.boolean().default(true).describe('Check `!!value` and `~list.indexOf(item)`.'),
      disallowTemplateShorthand: option
        .boolean()
        .default(false)
        .describe('Check a template that holds only one value.'),
      number: option.boolean().default(true).describe('Check `+value`, `- -value`, `value - 0` and `value * 1`.'),
      string: option.boolean().default(true).describe("Check `value + ''` and `value += ''`."),
    }),
  ],
  messages: {
    shorthand: 'This converts a value without saying so. Call `{{converter}}`.',
    complement: '`~` hides that this tests for the index -1. Compare with `-1`, or use `includes`.',
    call: 'Call `{{converter}}`.',
  },
  visit({ source, scopes, options: [settings], report }) {
    function checks(type: 'boolean' | 'number' | 'string', shorthand: (typeof SHORTHANDS)[number]): boolean {
      return settings[type] && !settings.allow.includes(shorthand);
    }

    function reportShorthand(node: TSESTree.Node, converter: string, value: TSESTree.Node | undefined): void {
      if (!value) return;
      const fix: Fix = () => {
        const call = `${converter}(${operandText(value, Precedence.Assignment, source)})`;
        const replacement =
          node.type === 'AssignmentExpression'
            ? { text: `${source.textOf(value)} = ${call}`, precedence: Precedence.Assignment }
            : { text: call, precedence: Precedence.Call };
        return replaceExpression(node, replacement, source);
      };
      // `Number` and `String` treat bigints, symbols and objects otherwise than the operators do.
      const isSafe =
        converter === 'Boolean' &&
        (!source.isTypeScript || NEVER_NARROWS.test(node.parent!.type)) &&
        !isShadowedAt(node, converter, scopes);
      const data = { converter };
      report({ node, messageId: 'shorthand', data, ...fixOrSuggest(isSafe, { messageId: 'call', data, fix }) });
    }

    return {
      UnaryExpression(node) {
        const { operator, argument } = node;
        if (operator === '!' && isUnary(argument, '!') && checks('boolean', '!!')) {
          reportShorthand(node, 'Boolean', argument.argument);
        } else if (operator === '~' && checks('boolean', '~') && callOfMethod(argument, ['indexOf', 'lastIndexOf'])) {
          report({ node, messageId: 'complement' });
        } else if (operator === '+' && checks('number', '+') && !isNumeric(argument)) {
          reportShorthand(node, 'Number', argument);
        } else if (operator === '-' && isUnary(argument, '-') && checks('number', '- -')) {
          if (!isNumeric(argument.argument)) reportShorthand(node, 'Number', argument.argument);
        }
      },
      BinaryExpression(node) {
        const { operator, left, right } = node;
        if (operator === '*' && checks('number', '*')) {
          reportShorthand(node, 'Number', multipliedByOne(node, source));
        } else if (operator === '-' && checks('number', '-') && isLiteralOf(right, 0) && !isNumeric(left)) {
          reportShorthand(node, 'Number', left);
        } else if (operator === '+' && checks('string', '+')) {
          reportShorthand(node, 'String', joinedWithNothing(node));
        }
      },
      AssignmentExpression(node) {
        if (node.operator !== '+=' || stringValueOf(node.right) !== '') return;
        if (checks('string', '+')) reportShorthand(node, 'String', node.left);
      },
      TemplateLiteral(node) {
        const { parent, expressions, quasis } = node;
        if (!settings.disallowTemplateShorthand || parent.type === 'TaggedTemplateExpression') return;
        const isBare = expressions.length === 1 && quasis.every(({ value }) => value.cooked === '');
        if (isBare && !isText(expressions[0]!)) reportShorthand(node, 'String', expressions[0]);
      },
    };
  },
});

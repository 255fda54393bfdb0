import { defineRule, option, type Edit, type Editor, type Scopes, type TSESTree } from 'tslint-ng';
import { isNumberLiteral, isUndefinedIdentifier, skipTypeWrappers } from 'tslint-ng/ast';
import { appendArgument } from '../shared/edits/argument-lists.ts';
import { parseIntRootOf } from './shared/parse-int.ts';

function isRadix(value: unknown): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= 2 && value <= 36;
}

function isSurelyInvalid(radix: TSESTree.Node, scopes: Scopes): boolean {
  if (radix.type === 'Literal') return !isRadix(radix.value);
  if (radix.type !== 'UnaryExpression' || !isNumberLiteral(radix.argument)) return isUndefinedIdentifier(radix, scopes);
  return radix.operator === '-' || (radix.operator === '+' && !isRadix(radix.argument.value));
}

export default defineRule({
  name: 'radix',
  summary: 'Finds calls of `parseInt` with no radix, or with an invalid one.',
  why: 'With no radix, `parseInt` reads text that starts with `0x` as hexadecimal. A radix says which digits are meant, and must be a whole number from 2 to 36.',
  examples: { bad: ['parseInt(input);', 'Number.parseInt(input, 1);'], good: ['parseInt(input, 10);'] },
  options: [
    option.choice(['always', 'as-needed']).describe('Has no effect, and is accepted so that older configs still load.'),
  ],
  messages: {
    noArguments: 'This `parseInt` has no arguments. Pass the text to parse and a radix.',
    noRadix: 'With no radix, `parseInt` guesses one from the text. Pass it, most likely 10.',
    invalidRadix: 'This radix is invalid. Pass a whole number from 2 to 36.',
    addRadix: 'Pass the radix 10.',
  },
  visit: ({ source, scopes, report }) => ({
    CallExpression(node) {
      const root = parseIntRootOf(node);
      if (!root || !scopes.knownGlobal(root.name) || !scopes.isGlobal(root)) return;
      const [text, radix] = node.arguments;
      if (text?.type === 'SpreadElement') return;
      if (!text) {
        report({ node, messageId: 'noArguments' });
      } else if (!radix) {
        const fix = (edit: Editor): Edit => appendArgument(node, '10', edit, source);
        report({ node, messageId: 'noRadix', suggestions: [{ messageId: 'addRadix', fix }] });
      } else if (isSurelyInvalid(skipTypeWrappers(radix), scopes)) {
        report({ node, messageId: 'invalidRadix' });
      }
    },
  }),
});

import { defineRule, fixOrSuggest, type Edit, type Source } from 'tslint-ng';
import { hasArgumentList, needsPrecedingSemicolon, type CallOrNew } from 'tslint-ng/ast';
import { isGlobalNamed } from '../shared/variables/built-in-names.ts';
import { endsForGood } from '../shared/edits/continuation.ts';

function keepsBehaviour({ arguments: items, parent }: CallOrNew, source: Source): boolean {
  // With a spread there may be just one argument, which is then a length.
  if (items.length > 0) return items.filter(({ type }) => type !== 'SpreadElement').length > 1;
  // `Array()` is an `any[]`, while `[]` needs its surroundings to say what it holds.
  if (!source.isTypeScript || parent.type === 'AssignmentExpression') return true;
  const declared = parent.type === 'VariableDeclarator' ? parent.id : parent;
  return 'typeAnnotation' in declared && declared.typeAnnotation !== undefined;
}

function toLiteral(node: CallOrNew, source: Source): Edit {
  const hasList = node.type === 'CallExpression' || hasArgumentList(node, source);
  const items = hasList ? source.textOf([source.tokenAfter(node.callee, '(').range[1], node.range[1] - 1]) : '';
  const needsSemicolon =
    needsPrecedingSemicolon(node, source) && !endsForGood(source.tokenBefore(node)!.range[1], source);
  return { range: node.range, text: `${needsSemicolon ? ';' : ''}[${items}]` };
}

export default defineRule({
  name: 'no-array-constructor',
  summary: 'Finds the `Array` constructor used where an array literal would do.',
  why: '`Array(2, 3)` holds two numbers, but `Array(3)` is three empty slots, so removing an argument changes the meaning. A literal always means what it shows. Calls with one argument or with type arguments are allowed.',
  examples: { bad: ['const sizes = new Array(38, 40);'], good: ['const sizes = [38, 40];', 'new Array(12);'] },
  presets: { recommended: true },
  fixable: true,
  messages: {
    ambiguous: 'What `Array` makes depends on how many arguments it gets. Write an array literal.',
    useLiteral: 'Write an array literal.',
  },
  visit({ source, scopes, report }) {
    function check(node: CallOrNew): void {
      if (node.arguments.length === 1 || node.typeArguments || !isGlobalNamed(node.callee, 'Array', scopes)) return;
      report({
        node,
        messageId: 'ambiguous',
        ...fixOrSuggest(keepsBehaviour(node, source), { messageId: 'useLiteral', fix: () => toLiteral(node, source) }),
      });
    }
    return { CallExpression: check, NewExpression: check };
  },
});

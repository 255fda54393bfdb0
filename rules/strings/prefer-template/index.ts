import { defineRule, fixOrSuggest, type Fix, type TSESTree } from 'tslint-ng';
import { isStringLiteral, leavesOf, Precedence, replaceExpression } from 'tslint-ng/ast';
import { isStringSyntax, isAddition, type Addition } from '../../shared/syntax/additions.ts';
import { hasLegacyEscape } from '../shared/template-text.ts';
import { isKnownPrimitive } from './known-primitives.ts';
import { templateOf } from './rewrite.ts';

function termsOf(root: Addition, splits: (addition: Addition) => boolean): TSESTree.Node[] {
  return leavesOf<TSESTree.Node>(root, (node) =>
    isAddition(node) && splits(node) ? [node.left, node.right] : undefined,
  );
}

/** The strings and values that the addition joins. An inner addition with no string in it may be arithmetic, so it stays whole. */
function piecesOf(root: Addition): TSESTree.Node[] {
  const joining = new Set<TSESTree.Node>();
  for (const string of termsOf(root, () => true).filter(isStringSyntax)) {
    for (
      let addition: TSESTree.Node = string.parent;
      isAddition(addition) && !joining.has(addition);
      addition = addition.parent
    )
      joining.add(addition);
  }
  return termsOf(root, (addition) => joining.has(addition));
}

export default defineRule({
  name: 'prefer-template',
  summary: 'Finds strings that are built from literals and values with `+`.',
  why: 'A template shows the shape of the result. For an object, `+` asks `valueOf` first and a template asks `toString`, so the rewrite is automatic only where each value is known to be a primitive.',
  examples: { bad: ["const greeting = 'Hello, ' + name + '!';"], good: ['const greeting = `Hello, ${name}!`;'] },
  fixable: true,
  messages: {
    concatenation: 'This string is pieced together with `+`. Use a template.',
    useTemplate: 'Use a template.',
  },
  visit: ({ source, scopes, report }) => ({
    BinaryExpression(node) {
      if (!isAddition(node) || isAddition(node.parent)) return;
      const pieces = piecesOf(node);
      const values = pieces.filter((piece) => !isStringSyntax(piece));
      if (values.length === 0 || values.length === pieces.length) return;
      if (pieces.some((piece) => isStringLiteral(piece) && hasLegacyEscape(piece.raw))) {
        return report({ node, messageId: 'concatenation' });
      }
      const fix: Fix = () =>
        replaceExpression(node, { text: templateOf(pieces, source), precedence: Precedence.Additive }, source);
      const isSafe = values.every((value) => isKnownPrimitive(value, scopes));
      report({ node, messageId: 'concatenation', ...fixOrSuggest(isSafe, { messageId: 'useTemplate', fix }) });
    },
  }),
});

import { defineRule, option, type Edit, type Editor, type Source, type TSESTree } from 'tslint-ng';
import { hasArgumentList, isFunction } from 'tslint-ng/ast';
import { referencedName } from '../shared/syntax/written-types.ts';
import { isTypeShadowed } from './shared/global-types.ts';

/** Most of their constructors take no type argument, so the buffer's type can go only in the annotation. */
const TYPED_ARRAY = /^(?:Big)?(?:Float|Int|Uint)\d+(?:Clamped)?Array$/;

/** The declaration that a `new` initializes, with its annotation. */
function initializedBy(
  creation: TSESTree.NewExpression,
): { node: TSESTree.Node; annotation: TSESTree.TSTypeAnnotation | undefined } | undefined {
  const { parent: node } = creation;
  switch (node.type) {
    case 'VariableDeclarator':
      return { node, annotation: node.id.typeAnnotation };
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return node.value === creation ? { node, annotation: node.typeAnnotation } : undefined;
    case 'AssignmentPattern':
      return isFunction(node.parent) ? { node, annotation: node.left.typeAnnotation } : undefined;
    default:
      return undefined;
  }
}

function moveToConstructor(
  annotation: TSESTree.TSTypeAnnotation,
  typeArguments: TSESTree.TSTypeParameterInstantiation,
  creation: TSESTree.NewExpression,
  edit: Editor,
  source: Source,
): Edit[] {
  const comments = source
    .commentsIn([annotation.range[0], typeArguments.range[0]])
    .flatMap((comment) => (comment.type === 'Block' ? source.textOf(comment) : []));
  const text = comments.join('') + source.textOf(typeArguments) + (hasArgumentList(creation, source) ? '' : '()');
  return [edit.remove(annotation), edit.insertAfter(source.outerRange(creation.callee), text)];
}

export default defineRule({
  name: 'consistent-generic-constructors',
  summary: 'Finds type arguments on the wrong side of `name = new Class()`.',
  why: 'The type arguments can go on the constructor or in an annotation, with the same result. Keeping to one side makes declarations easier to scan. Under `isolatedDeclarations`, annotations are always allowed.',
  examples: {
    bad: [
      'const seen: Set<string> = new Set();',
      { code: 'const seen = new Set<string>();', options: ['type-annotation'] },
    ],
    good: ['const seen = new Set<string>();', 'const seen: ReadonlySet<string> = new Set();'],
  },
  presets: { stylistic: true },
  fixable: true,
  options: [
    option.choice(['type-annotation', 'constructor']).default('constructor').describe('Where type arguments go.'),
  ],
  messages: {
    useConstructor: 'Put the type arguments on `new {{name}}` and leave out the annotation.',
    useAnnotation: 'Put the type arguments in an annotation, not on `new {{name}}`.',
  },
  visit: ({ source, scopes, compilerOptions, options: [side], report }) => ({
    NewExpression(creation) {
      const { callee, typeArguments: given } = creation;
      const declaration = initializedBy(creation);
      if (callee.type !== 'Identifier' || !declaration) return;
      const { node, annotation } = declaration;
      const { name } = callee;
      if (side === 'type-annotation') {
        if (annotation || !given) return;
        report({
          node,
          messageId: 'useAnnotation',
          data: { name },
          fix: (edit) => [
            edit.insertAfter(
              source.tokenBefore(source.tokenBefore(creation, '='))!,
              `: ${name}${source.textOf(given)}`,
            ),
            edit.remove(given),
          ],
        });
        return;
      }
      if (given || annotation?.typeAnnotation.type !== 'TSTypeReference') return;
      const { typeArguments } = annotation.typeAnnotation;
      if (!typeArguments || referencedName(annotation.typeAnnotation) !== name) return;
      if (compilerOptions['isolatedDeclarations'] || (TYPED_ARRAY.test(name) && !isTypeShadowed(name, node, scopes)))
        return;
      report({
        node,
        messageId: 'useConstructor',
        data: { name },
        fix: (edit) => moveToConstructor(annotation, typeArguments, creation, edit, source),
      });
    },
  }),
});

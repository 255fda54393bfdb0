import { defineRule, fixOrSuggest, TypeFlags, type Fix, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isStringLiteral, replaceType } from 'tslint-ng/ast';
import { primitiveOf } from '../../shared/types/primitive-types.ts';
import { isStringSyntax } from '../../shared/syntax/additions.ts';
import { replaceWithPart } from '../../shared/edits/unwrapping.ts';
import { inliningsOf, rangeOfSubstitution, substitutionsOf, type Template } from './inlining.ts';
import { isTypeEvidence } from '../../shared/evidence/index.ts';
import type { TypedFileContext } from '../../shared/contexts.ts';

/** In a type, a template is what turns an enum or a type parameter into plain strings. */
async function isPlainStringType(type: Type, types: Types): Promise<boolean> {
  const parts = await types.intersectionMembers(type);
  return parts.some((part) => part.is(TypeFlags.StringLike)) && !parts.some((part) => part.is(TypeFlags.EnumLike));
}

function isStringInside(template: Template, type: Type, types: Types): Promise<boolean> {
  if (template.type === 'TSTemplateLiteralType') return types.every(type, (member) => isPlainStringType(member, types));
  return primitiveOf(type, types).then((primitive) => primitive === 'string');
}

async function canUnwrap(
  template: Template,
  inner: TSESTree.Node,
  type: Type,
  file: TypedFileContext,
): Promise<boolean> {
  if (template.type === 'TSTemplateLiteralType') return !type.is(TypeFlags.Intersection);
  // A string alone in a statement can be a directive, and `as const` takes only literals.
  if (isStringSyntax(inner)) return !(isStringLiteral(inner) && template.parent.type === 'ExpressionStatement');
  if (template.parent.type === 'TSAsExpression') return false;
  // The template also widens a narrower type to `string`, which later code may rely on.
  return type.is(TypeFlags.String) && isTypeEvidence(inner, file);
}

export default defineRule({
  name: 'no-unnecessary-template-expression',
  summary: 'Finds `${…}` that could be plain text, and templates that only wrap a string.',
  why: 'A literal inside `${…}` can be written straight into the template, and a template around one string gives that same string.',
  examples: {
    bad: ["const path = `/api/${'users'}`;", 'const label = (name: string) => `${name}`;'],
    good: ['const path = `/api/users`;', 'const label = (count: number) => `${count}`;'],
  },
  presets: { strict: true },
  needsTypes: true,
  fixable: true,
  messages: {
    literal: 'This `${…}` is not needed. Write its content straight into the template.',
    wrapper: 'This template only wraps a string. Use the string itself.',
    unwrap: 'Remove the template.',
  },
  visit(context) {
    const { source, scopes, types, report } = context;

    async function reportIfWrapper(template: Template): Promise<boolean> {
      const inner = template.type === 'TemplateLiteral' ? template.expressions[0]! : template.types[0]!;
      const type = await types.of(inner);
      if (!(await isStringInside(template, type, types))) return false;
      if (source.commentsIn(rangeOfSubstitution(template, 0)).length > 0) return false;
      const replace = template.type === 'TemplateLiteral' ? replaceWithPart : replaceType;
      const fix: Fix = () => replace(template, inner, source);
      report({
        range: [inner.range[0] - 2, inner.range[1] + 1],
        messageId: 'wrapper',
        ...fixOrSuggest(await canUnwrap(template, inner, type, context), { messageId: 'unwrap', fix }),
      });
      return true;
    }

    async function check(template: Template): Promise<void> {
      const { length } = substitutionsOf(template);
      if (length === 0 || template.parent.type === 'TaggedTemplateExpression') return;
      const hasNothingElse = length === 1 && template.quasis.every(({ value }) => value.raw === '');
      if (hasNothingElse && (await reportIfWrapper(template))) return;
      for (const { range, edits } of inliningsOf(template, source, scopes)) {
        report({ range, messageId: 'literal', fix: () => edits });
      }
    }

    return { TemplateLiteral: check, TSTemplateLiteralType: check };
  },
});

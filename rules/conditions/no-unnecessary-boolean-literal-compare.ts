import { defineRule, fixOrSuggest, option, perType, TypeFlags, type Edit, type Source, type TSESTree } from 'tslint-ng';
import { expressionTextOf, isBooleanLiteral, Precedence, replaceExpression } from 'tslint-ng/ast';
import {
  reportMissingStrictNullChecks,
  strictNullChecksMessage,
  strictNullChecksOption,
} from '../shared/types/strict-null-checks.ts';
import { areFalsyValuesAlike, isNegation, isPartOfTest } from './shared/boolean-context.ts';
import { groupedText, replaceGrouped } from './shared/grouping.ts';
import { isEquality, isInequality, type Equality } from './shared/nullish-comparison.ts';
import { isTypeEvidence, isTypeEvidenceUnlessNullish } from '../shared/evidence/index.ts';

interface Comparison {
  subject: TSESTree.Expression;
  literal: boolean;
  /** The comparison, with a `!` that stands before it. */
  whole: TSESTree.Expression;
  /** Whether the whole is true for a subject that is false. */
  isNegated: boolean;
}

function readComparison(node: Equality): Comparison | undefined {
  const [subject, literal] = isBooleanLiteral(node.right) ? [node.left, node.right] : [node.right, node.left];
  if (!isBooleanLiteral(literal)) return undefined;
  const whole = isNegation(node.parent) ? node.parent : node;
  const isNegated = (isInequality(node) === literal.value) !== (whole !== node);
  return { subject, literal: literal.value, whole, isNegated };
}

const kindOf = perType(async (type, types): Promise<'boolean' | 'nullable' | 'other'> => {
  const members = await types.unionMembers(type);
  const present = members.filter((member) => !member.is(TypeFlags.Nullable));
  if (present.length === 0 || !present.every((member) => member.is(TypeFlags.BooleanLike))) return 'other';
  return present.length < members.length ? 'nullable' : 'boolean';
});

/** Whether the bare or negated subject also gives the right result where it is nullish. */
function needsNoDefault({ literal, whole, isNegated }: Comparison): boolean {
  return literal && (isNegated || (isPartOfTest(whole) && areFalsyValuesAlike(whole)));
}

function simplify(comparison: Comparison, isNullable: boolean, source: Source): Edit {
  const { subject, literal, whole, isNegated } = comparison;
  const value =
    isNullable && !needsNoDefault(comparison)
      ? { text: `${groupedText(subject, source)} ?? ${!literal}`, precedence: Precedence.Coalesce }
      : expressionTextOf(subject, source);
  if (isNegated) {
    return replaceExpression(whole, { text: `!${groupedText(value, source)}`, precedence: Precedence.Unary }, source);
  }
  return (value.precedence < Precedence.OptionalChain ? replaceGrouped : replaceExpression)(whole, value, source);
}

export default defineRule({
  name: 'no-unnecessary-boolean-literal-compare',
  summary: 'Finds booleans that are compared with `true` or `false`.',
  why: 'A boolean is already the answer: `isOpen === true` says no more than `isOpen`, and hints that the value could be something else. Where the value comes from an index access, which can be `undefined` whatever its type says, an edit that would then change the result is only a suggestion.',
  examples: {
    bad: ['declare const isOpen: boolean;\nif (isOpen === false) {}'],
    good: [
      'declare const isOpen: boolean;\nif (!isOpen) {}',
      'declare const isOpen: boolean | undefined;\nif (isOpen === false) {}',
    ],
  },
  presets: { strict: true },
  needsTypes: true,
  fixable: true,
  options: [
    option.object({
      allowComparingNullableBooleansToFalse: option
        .boolean()
        .default(true)
        .describe('Allow comparing a boolean that may be nullish with `false`.'),
      allowComparingNullableBooleansToTrue: option
        .boolean()
        .default(true)
        .describe('Allow comparing a boolean that may be nullish with `true`.'),
      ...strictNullChecksOption,
    }),
  ],
  messages: {
    boolean: 'This value is a boolean already, so comparing it with `{{literal}}` adds nothing. Use the value itself.',
    nullable: 'Comparing with `{{literal}}` hides what a nullish value means. Use the value itself, or a `??` default.',
    simplify: 'Remove the comparison, if the value is always a boolean.',
    ...strictNullChecksMessage,
  },
  visit(context) {
    const { source, types, report } = context;
    const [options] = context.options;
    return {
      Program: () => reportMissingStrictNullChecks(context),
      async BinaryExpression(node) {
        const comparison = isEquality(node) && readComparison(node);
        if (!comparison) return;
        const { subject, literal } = comparison;
        const kind = await kindOf(await types.constrainedOf(subject), types);
        const isNullable = kind === 'nullable';
        const allowsNullable = literal
          ? options.allowComparingNullableBooleansToTrue
          : options.allowComparingNullableBooleansToFalse;
        if (kind === 'other' || (isNullable && allowsNullable)) return;
        const allowsNullish = isNullable || needsNoDefault(comparison);
        const isSafe = await (allowsNullish ? isTypeEvidenceUnlessNullish : isTypeEvidence)(subject, context);
        report({
          node,
          messageId: kind,
          data: { literal },
          ...fixOrSuggest(isSafe, { messageId: 'simplify', fix: () => simplify(comparison, isNullable, source) }),
        });
      },
    };
  },
});

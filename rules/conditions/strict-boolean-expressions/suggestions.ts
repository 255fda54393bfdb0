import { TypeFlags, type Source, type Suggestion, type TSESTree, type Types } from 'tslint-ng';
import { isClosingParenToken, isMemberAccess, Precedence, type FunctionNode } from 'tslint-ng/ast';
import { isNegation } from '../shared/boolean-context.ts';
import { groupedText, replaceGrouped } from '../shared/grouping.ts';
import type { Problem } from './options.ts';

/** A way to write a test out, with `$` for the value. `negated` replaces a `!` before the value as well. */
interface Form {
  plain: string;
  negated?: string;
}

const CAST = { plain: 'Boolean($)', negated: '!Boolean($)' };
const NOT_NULLISH = { plain: '$ != null', negated: '$ == null' };
const POSITIVE = { plain: '$ > 0', negated: '$ === 0' };

const FORMS: Partial<Record<Problem, readonly Form[]>> = {
  any: [{ plain: CAST.plain }],
  nullableBoolean: [{ plain: '$ ?? false' }, { plain: '$ === true', negated: '$ === false' }],
  nullableEnum: [NOT_NULLISH],
  nullableNumber: [NOT_NULLISH, { plain: '$ ?? 0' }, CAST],
  nullableObject: [NOT_NULLISH],
  nullableString: [NOT_NULLISH, { plain: '$ ?? ""' }, CAST],
  number: [{ plain: '$ !== 0', negated: '$ === 0' }, { plain: '!Number.isNaN($)', negated: 'Number.isNaN($)' }, CAST],
  string: [{ plain: '$.length > 0', negated: '$.length === 0' }, { plain: '$ !== ""', negated: '$ === ""' }, CAST],
};

const BIGINT_FORMS = [{ plain: '$ !== 0n', negated: '$ === 0n' }, CAST];

export async function explicitTests(
  node: TSESTree.Expression,
  problem: Problem,
  source: Source,
  types: Types,
): Promise<Suggestion<'writeOut'>[]> {
  const forms = (problem === 'number' && (await specialNumberForms(node, types))) || (FORMS[problem] ?? []);
  return forms.map(({ plain, negated }) => {
    const [target, form] = negated && isNegation(node.parent) ? [node.parent, negated] : [node, plain];
    const textFor = (value: string): string => form.replace('$', () => value);
    return {
      messageId: 'writeOut',
      data: { form: textFor('value') },
      fix: () =>
        replaceGrouped(target, { text: textFor(groupedText(node, source)), precedence: Precedence.Coalesce }, source),
    };
  });
}

async function specialNumberForms(node: TSESTree.Expression, types: Types): Promise<readonly Form[] | undefined> {
  if (node.type === 'MemberExpression' && !node.computed && isMemberAccess(node, null, 'length')) {
    if (await types.every(await types.constrainedOf(node.object), (member) => types.isArray(member))) return [POSITIVE];
  }
  const isBigInt = await types.every(await types.constrainedOf(node), (member) => member.is(TypeFlags.BigIntLike));
  return isBigInt ? BIGINT_FORMS : undefined;
}

export function declareBoolean(callback: FunctionNode, source: Source): Suggestion<'declareBoolean'> {
  return {
    messageId: 'declareBoolean',
    fix(edit) {
      const isArrow = callback.type === 'ArrowFunctionExpression';
      const last = source.tokenBefore(isArrow ? source.tokenBefore(callback.body, '=>') : callback.body)!;
      return isClosingParenToken(last) ? edit.insertAfter(last, ': boolean') : edit.wrap(last, '(', '): boolean');
    },
  };
}

import { defineRule, option, perType, TypeFlags, type Type } from 'tslint-ng';
import { noDefaultCommentOf } from '../../shared/syntax/no-default-comments.ts';
import { addClauses, caseClause, caseLabels, DEFAULT_CLAUSE } from './cases.ts';

const SINGLE_VALUE = TypeFlags.Literal | TypeFlags.Nullable | TypeFlags.UniqueESSymbol;

/** The values of a type that a `case` can name, and whether it has others. */
const valuesOf = perType(async (type, types) => {
  const members = await Promise.all((await types.unionMembers(type)).map((each) => types.intersectionMembers(each)));
  const values = members.map((parts) => parts.find((part) => part.is(SINGLE_VALUE)));
  return { listed: values.filter((value) => value !== undefined), isOpen: values.includes(undefined) };
});

/** The checker has several types for `undefined`. */
function identityOf(type: Type): Type | undefined {
  return type.is(TypeFlags.Undefined) ? undefined : type;
}

export default defineRule({
  name: 'switch-exhaustiveness-check',
  summary: 'Finds `switch` statements that leave out members of a union or an enum.',
  why: 'When a union gains a member, a `switch` over it still compiles, and the new value silently takes the `default` or no branch at all. With a `case` for every member, each such place is reported as soon as the union grows.',
  examples: {
    bad: ["declare const size: 'small' | 'large';\nswitch (size) {\n  case 'small':\n    break;\n}"],
    good: ["declare const size: 'small' | 'large';\nswitch (size) {\n  case 'small':\n  case 'large':\n    break;\n}"],
  },
  presets: { all: true },
  needsTypes: true,
  options: [
    option.object({
      allowDefaultCaseForExhaustiveSwitch: option
        .boolean()
        .default(true)
        .describe('Allow a `default` where every value already has a `case`.'),
      considerDefaultExhaustiveForUnions: option
        .boolean()
        .default(false)
        .describe('Let a `default` stand for the members that have no `case`.'),
      defaultCaseCommentPattern: option
        .pattern()
        .describe(
          'A pattern for a comment after the last `case` that counts as a `default`. Without it, `no default` does.',
        ),
      requireDefaultForNonUnion: option
        .boolean()
        .default(false)
        .describe('Require a `default` where the values cannot all be listed, as for `string`.'),
    }),
  ],
  messages: {
    missingCases: 'This `switch` has no case for {{labels}}. Handle every value.',
    missingDefault: 'The cases cannot cover every value of this type. Add a `default`.',
    idleDefault: 'Every value has a case, so this default would only hide members added later. Remove it.',
    addCases: 'Add the missing cases.',
    addDefault: 'Add a `default`.',
  },
  visit: ({ source, types, report, options: [options] }) => ({
    async SwitchStatement(node) {
      const { discriminant, cases } = node;
      const { listed, isOpen } = await valuesOf(await types.constrainedOf(discriminant), types);
      const tests = listed.length > 0 ? cases.flatMap(({ test }) => test ?? []) : [];
      const covered = new Set((await Promise.all(tests.map((test) => types.constrainedOf(test)))).map(identityOf));
      const missing = listed.filter((value) => !covered.has(identityOf(value)));
      const fallback =
        cases.find(({ test }) => !test) ?? noDefaultCommentOf(node, options.defaultCaseCommentPattern, source);

      if (missing.length > 0 && !(fallback && options.considerDefaultExhaustiveForUnions)) {
        const labels = await caseLabels(missing, types);
        report({
          node: discriminant,
          messageId: 'missingCases',
          data: { labels: labels.map((label) => `\`${label}\``).join(', ') },
          suggestions: [
            { messageId: 'addCases', fix: () => addClauses(node, labels.map(caseClause), fallback, source) },
          ],
        });
      }
      if (fallback && missing.length === 0 && !isOpen && !options.allowDefaultCaseForExhaustiveSwitch) {
        report({ node: fallback, messageId: 'idleDefault' });
      }
      if (!fallback && isOpen && options.requireDefaultForNonUnion) {
        report({
          node: discriminant,
          messageId: 'missingDefault',
          suggestions: [{ messageId: 'addDefault', fix: () => addClauses(node, [DEFAULT_CLAUSE], undefined, source) }],
        });
      }
    },
  }),
});

import { defineRule, option, specifierOption, TypeFlags } from 'tslint-ng';
import type { TSESTree, Type, Types, ValueOf } from 'tslint-ng';
import { someOf } from '../shared/concurrency.ts';
import { isStringSyntax } from '../shared/syntax/additions.ts';
import { isArrayOrTuple, isRegExpType, selfAndBaseTypesOf } from '../shared/types/type-kinds.ts';
import { MAX_NESTING } from './shared/nesting.ts';

const settingsOption = option.object({
  allow: option
    .list(specifierOption)
    .default([{ from: 'lib', name: ['Error', 'URL', 'URLSearchParams'] }])
    .describe('Further types to allow, together with the types that extend them.'),
  allowAny: option.boolean().default(true).describe('Allow `any`.'),
  allowArray: option.boolean().default(false).describe('Allow arrays and tuples whose items are allowed.'),
  allowBoolean: option.boolean().default(true).describe('Allow booleans.'),
  allowNever: option.boolean().default(false).describe('Allow `never`.'),
  allowNullish: option.boolean().default(true).describe('Allow `null` and `undefined`.'),
  allowNumber: option.boolean().default(true).describe('Allow numbers and bigints.'),
  allowRegExp: option.boolean().default(true).describe('Allow regular expressions.'),
});
type Settings = ValueOf<typeof settingsOption>;

function allowedFlags({ allowAny, allowBoolean, allowNever, allowNullish, allowNumber }: Settings): number {
  return (
    TypeFlags.StringLike |
    (allowAny ? TypeFlags.Any : 0) |
    (allowBoolean ? TypeFlags.BooleanLike : 0) |
    (allowNever ? TypeFlags.Never : 0) |
    (allowNullish ? TypeFlags.Nullable : 0) |
    (allowNumber ? TypeFlags.NumberLike | TypeFlags.BigIntLike : 0)
  );
}

/** `within` holds the types that are being judged, since the type of an array's items can lead back to them. */
async function isAllowed(type: Type, settings: Settings, types: Types, within: readonly Type[] = []): Promise<boolean> {
  if (type.is(allowedFlags(settings)) || within.includes(type) || within.length > MAX_NESTING) return true;
  const isPartAllowed = (part: Type): Promise<boolean> => isAllowed(part, settings, types, [...within, type]);
  if (type.is(TypeFlags.Union)) return types.every(type, isPartAllowed);
  if (type.is(TypeFlags.Intersection)) {
    return someOf(await types.intersectionMembers(type), isPartAllowed);
  }
  if (settings.allowArray && (await isArrayOrTuple(type, types))) {
    const item = await types.indexedBy(type, 'number');
    if (item && (await isPartAllowed(item))) return true;
  }
  const [isRegExp, lineage] = await Promise.all([isRegExpType(type, types), selfAndBaseTypesOf(type, types)]);
  if (isRegExp && settings.allowRegExp) return true;
  return someOf(lineage, (member) => types.matches(member, settings.allow));
}

export default defineRule({
  name: 'restrict-template-expressions',
  summary: 'Finds values in a template literal whose type does not make good text.',
  why: 'A template converts whatever it is given, so an object, an array or a forgotten call ends up as garbled text and not as an error. Convert the value yourself, in the way the reader should see it.',
  examples: {
    bad: ["const tags = ['new', 'sale'];\nconst title = `Tagged ${tags}`;"],
    good: ["const tags = ['new', 'sale'];\nconst title = `Tagged ${tags.join(', ')}`;"],
  },
  presets: {
    recommended: true,
    strict: [
      {
        allowAny: false,
        allowBoolean: false,
        allowNever: false,
        allowNullish: false,
        allowNumber: false,
        allowRegExp: false,
      },
    ],
  },
  needsTypes: true,
  options: [settingsOption],
  messages: { notText: 'A value of type `{{type}}` may not read well in a template. Convert it to a string first.' },
  visit({ types, options: [settings], report }) {
    async function check(node: TSESTree.Expression): Promise<void> {
      if (isStringSyntax(node)) return;
      const type = await types.constrainedOf(node);
      if (await isAllowed(type, settings, types)) return;
      report({ node, messageId: 'notText', data: { type: await types.textOf(type) } });
    }
    return {
      async TemplateLiteral({ parent, expressions }) {
        if (parent.type !== 'TaggedTemplateExpression') await Promise.all(expressions.map(check));
      },
    };
  },
});

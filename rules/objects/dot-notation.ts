import { defineRule, fixOrSuggest, option, TypeFlags } from 'tslint-ng';
import type { Edit, Source, TSESTree, Types } from 'tslint-ng';
import { isBooleanLiteral, isNullLiteral, replaceApart, stringValueOf } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';
import { rangeWithBrackets } from '../shared/edits/ranges.ts';

/** The words that ES3 engines reject after a dot. */
const ES3_KEYWORDS = new Set(
  `abstract boolean break byte case catch char class const continue debugger default delete do double else enum export
  extends false final finally float for function goto if implements import in instanceof int interface long native new
  null package private protected public return short static super switch synchronized this throw throws transient true
  try typeof var void volatile while with`.split(/\s+/),
);

const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

const MAY_BE_HIDDEN = new Set(['GetAccessor', 'MethodDeclaration', 'Parameter', 'PropertyDeclaration', 'SetAccessor']);

/** How the object's type provides a key. */
type Provision = 'public' | 'private' | 'protected' | 'index signature' | 'missing';

async function provisionOf(object: TSESTree.Node, name: string, types: Types): Promise<Provision> {
  const declared = await types.of(object);
  if (declared.is(TypeFlags.Any)) return 'public';
  const type = declared.is(TypeFlags.Object) ? declared : await types.nonNullable(declared);
  const [property, indexInfos] = await Promise.all([types.propertyOf(type, name), types.indexInfosOf(type)]);
  if (!property)
    return indexInfos.some(({ keyType }) => keyType.is(TypeFlags.StringLike)) ? 'index signature' : 'missing';
  const [declaration] = property.declarations;
  if (!declaration || !MAY_BE_HIDDEN.has(declaration.kind)) return 'public';
  const syntax = await types.syntaxOf(declaration);
  if (syntax.hasModifier('PrivateKeyword')) return 'private';
  return syntax.hasModifier('ProtectedKeyword') ? 'protected' : 'public';
}

function toDot({ property, optional }: TSESTree.MemberExpression, name: string, source: Source): Edit {
  return replaceApart(rangeWithBrackets(property, source), optional ? name : `.${name}`, source);
}

export default defineRule({
  name: 'dot-notation',
  summary: "Finds `object['name']` where `object.name` would do.",
  why: 'The dot is shorter, and brackets then stand out as the mark of a computed key. Brackets also get past `private` and `protected`. Under `noPropertyAccessFromIndexSignature`, keys of an index signature keep their brackets.',
  examples: {
    bad: ["const user = { name: 'Ada' };\nuser['name'];"],
    good: ["const user = { name: 'Ada', 'last-seen': 0 };\nuser.name;\nuser['last-seen'];"],
  },
  presets: { stylistic: true },
  needsTypes: true,
  fixable: true,
  options: [
    option.object({
      allowIndexSignaturePropertyAccess: option
        .boolean()
        .default(false)
        .describe('Allow brackets for a key that only an index signature provides.'),
      allowKeywords: option
        .boolean()
        .default(true)
        .describe('Allow reserved words after a dot. With `false` they need brackets, as in ES3.'),
      allowPattern: option.pattern().default('').describe('Allow brackets for keys that match this pattern.'),
      allowPrivateClassPropertyAccess: option
        .boolean()
        .default(false)
        .describe('Allow brackets for `private` members.'),
      allowProtectedClassPropertyAccess: option
        .boolean()
        .default(false)
        .describe('Allow brackets for `protected` members.'),
    }),
  ],
  messages: {
    useDot: '`{{name}}` needs no brackets. Write `.{{name}}`.',
    useBrackets: '`{{name}}` is a reserved word, which old engines reject after a dot. Write `["{{name}}"]`.',
    convert: 'Write `.{{name}}`, although the compiler may reject it.',
  },
  visit({ source, types, compilerOptions, options: [settings], report }) {
    const { allowKeywords, allowPattern } = settings;
    const allowsBrackets: Partial<Record<Provision, boolean>> = {
      private: settings.allowPrivateClassPropertyAccess,
      protected: settings.allowProtectedClassPropertyAccess,
      'index signature':
        settings.allowIndexSignaturePropertyAccess || !!compilerOptions['noPropertyAccessFromIndexSignature'],
    };

    async function checkBrackets(node: TSESTree.MemberExpression): Promise<void> {
      const { object, property } = node;
      const name = isNullLiteral(property) || isBooleanLiteral(property) ? property.raw : stringValueOf(property);
      if (name === undefined || !PLAIN_NAME.test(name) || (!allowKeywords && ES3_KEYWORDS.has(name))) return;
      if (allowPattern && regexFrom(allowPattern).test(name)) return;
      const provision = await provisionOf(object, name, types);
      if (allowsBrackets[provision]) return;
      const isOwnMember = object.type === 'ThisExpression' && provision !== 'missing';
      const compiles = provision === 'public' || provision === 'index signature' || isOwnMember;
      report({
        node: property,
        messageId: 'useDot',
        data: { name },
        ...fixOrSuggest(compiles, { messageId: 'convert', data: { name }, fix: () => toDot(node, name, source) }),
      });
    }

    function checkDot({ object, property, optional }: TSESTree.MemberExpression): void {
      if (property.type !== 'Identifier' || !ES3_KEYWORDS.has(property.name)) return;
      const { name } = property;
      report({
        node: property,
        messageId: 'useBrackets',
        data: { name },
        fix(edit) {
          // A statement that starts with `let[` is a declaration.
          if (object.type === 'Identifier' && object.name === 'let' && !optional) return undefined;
          const start = optional ? property : source.tokenBefore(property)!;
          return edit.replace([start.range[0], property.range[1]], `["${name}"]`);
        },
      });
    }
    return {
      MemberExpression(node) {
        if (node.computed) return checkBrackets(node);
        return allowKeywords ? undefined : checkDot(node);
      },
    };
  },
});

import { defineRule, option, type Fix, type Source, type TSESTree, type ValueOf, type Visitors } from 'tslint-ng';
import { replaceApart, replaceType, TypePrecedence } from 'tslint-ng/ast';
import { getOrCreate } from '../shared/collections.ts';
import { withoutSpace } from '../shared/syntax/written-types.ts';

const restrictionOption = option.anyOf(
  option.choice([true]),
  option.string(),
  option.object({
    message: option.string().describe('Text to add to the report, such as what to use instead.'),
    fixWith: option.string().describe('The type that `--fix` puts in its place.'),
    suggest: option.list(option.string()).describe('Types to suggest in its place.'),
  }),
);
type Restriction = ValueOf<typeof restrictionOption>;

const KEYWORDS = 'Any BigInt Boolean Never Null Number Object String Symbol Undefined Unknown Void'.split(' ');
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>/;

const restrictionsByOption = new WeakMap<object, ReadonlyMap<string, Restriction>>();

function restrictionsOf(types: Readonly<Record<string, Restriction>>): ReadonlyMap<string, Restriction> {
  return getOrCreate(
    restrictionsByOption,
    types,
    () => new Map(Object.entries(types).map(([name, restriction]) => [withoutSpace(name), restriction])),
  );
}

/** The precedence of a type from the config, erring towards parentheses. */
function precedenceOfText(text: string): TypePrecedence {
  let outside = text.trim().replaceAll('=>', '?');
  while (BRACKETED.test(outside)) outside = outside.replace(BRACKETED, '');
  if (outside.includes('?')) return TypePrecedence.Conditional;
  if (outside.includes('|')) return TypePrecedence.Union;
  if (outside.includes('&')) return TypePrecedence.Intersection;
  return /\s/.test(outside) ? TypePrecedence.Operator : TypePrecedence.Primary;
}

function replaceWith(text: string, node: TSESTree.Node, source: Source): Fix {
  return () => {
    const { parent } = node;
    const isName = parent?.type === 'TSTypeReference';
    if (isName && parent.typeArguments) return replaceApart(node, text, source);
    return replaceType(isName ? parent : node, { text, precedence: precedenceOfText(text) }, source);
  };
}

export default defineRule({
  name: 'no-restricted-types',
  summary: 'Finds uses of the types that the config restricts.',
  why: 'Use it to retire a type, or to steer people to a better one. An entry names a type, a keyword, `[]` or `{}`, or a generic type with exact arguments, such as `Promise<any>`. Spaces in it do not count.',
  examples: {
    bad: [{ code: 'let user: OldUser;', options: [{ types: { OldUser: { message: 'Use User.', fixWith: 'User' } } }] }],
    good: [{ code: 'let user: User;', options: [{ types: { OldUser: true } }] }],
  },
  presets: { all: true },
  fixable: true,
  options: [
    option.object({
      types: option
        .record(restrictionOption)
        .default({})
        .describe('The types to report, each with `true`, a message, or an object that can also name replacements.'),
    }),
  ],
  messages: {
    restricted: 'This project does not allow the type `{{name}}`. {{advice}}',
    replace: 'Use `{{type}}`.',
  },
  visit({ source, options: [{ types }], report }): Visitors {
    const restrictions = restrictionsOf(types);
    if (restrictions.size === 0) return {};

    function check(node: TSESTree.Node): void {
      const name = withoutSpace(source.textOf(node));
      const restriction = restrictions.get(name);
      if (restriction === undefined) return;
      const details = typeof restriction === 'object' ? restriction : undefined;
      const message = typeof restriction === 'string' ? restriction : details?.message;
      report({
        node,
        messageId: 'restricted',
        data: { name, advice: message || 'Use something else.' },
        fix: details?.fixWith ? replaceWith(details.fixWith, node, source) : undefined,
        suggestions: details?.suggest?.map((type) => ({
          messageId: 'replace',
          data: { type },
          fix: replaceWith(type, node, source),
        })),
      });
    }
    function checkUse(
      node: TSESTree.TSTypeReference | TSESTree.TSClassImplements | TSESTree.TSInterfaceHeritage,
    ): void {
      check(node.type === 'TSTypeReference' ? node.typeName : node.expression);
      if (node.typeArguments) check(node);
    }
    return {
      ...Object.fromEntries(KEYWORDS.map((keyword) => [`TS${keyword}Keyword`, check])),
      TSClassImplements: checkUse,
      TSInterfaceHeritage: checkUse,
      TSTypeReference: checkUse,
      TSTupleType(node) {
        if (node.elementTypes.length === 0) check(node);
      },
      TSTypeLiteral(node) {
        if (node.members.length === 0) check(node);
      },
    };
  },
});

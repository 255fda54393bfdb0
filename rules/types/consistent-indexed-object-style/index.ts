import { defineRule, fixOrSuggest, option } from 'tslint-ng';
import type { Context, Fix, Scopes, Source, TSESTree, Visitors } from 'tslint-ng';
import { isNodeOfTypes, isParenthesized, replaceApart } from 'tslint-ng/ast';
import { referencedName } from '../../shared/syntax/written-types.ts';
import { isTypeShadowed } from '../shared/global-types.ts';
import { aliasHeadOf, canBecomeAlias } from '../shared/interfaces.ts';
import { isCircular } from './circularity.ts';

type RuleContext = Context<'useRecord' | 'useSignature' | 'convert', unknown, false>;

interface Dictionary {
  key: TSESTree.TypeNode;
  value: TSESTree.TypeNode | undefined;
  /** The utility types that stand for its modifiers, innermost first. */
  wrappers: readonly string[];
}

const isIndexKey = isNodeOfTypes(['TSNumberKeyword', 'TSStringKeyword', 'TSSymbolKeyword']);

function isKeyof(node: TSESTree.Node | undefined): boolean {
  return node?.type === 'TSTypeOperator' && node.operator === 'keyof';
}

/** A mapped type over `K extends keyof T` copies `?` and `readonly` from `T`, as `Pick` does. */
function picksKeys(key: TSESTree.TypeNode, scopes: Scopes): boolean {
  if (key.type !== 'TSTypeReference' || key.typeName.type !== 'Identifier') return false;
  const declaration = scopes.referenceOf(key.typeName)?.resolved?.defs[0]?.node;
  return declaration?.type === 'TSTypeParameter' && isKeyof(declaration.constraint);
}

function dictionaryOf(members: readonly TSESTree.TypeElement[]): Dictionary | undefined {
  const [member] = members;
  if (members.length !== 1 || member?.type !== 'TSIndexSignature') return undefined;
  const [parameter] = member.parameters;
  const key = parameter?.type === 'Identifier' ? parameter.typeAnnotation?.typeAnnotation : undefined;
  const value = member.typeAnnotation?.typeAnnotation;
  return key && value && { key, value, wrappers: member.readonly ? ['Readonly'] : [] };
}

function recordText({ key, value, wrappers }: Dictionary, source: Source): string {
  const record = `Record<${source.textOf(key)}, ${value ? source.textOf(value) : 'any'}>`;
  return wrappers.reduce((inner, wrapper) => `${wrapper}<${inner}>`, record);
}

function preferRecords({ source, scopes, report }: RuleContext): Visitors {
  function check(node: TSESTree.Node, { value, wrappers }: Dictionary, fix: Fix | undefined, isSafe: boolean): void {
    if (value && isCircular(node, value, scopes)) return;
    const hasUtilities = ['Record', ...wrappers].every((name) => !isTypeShadowed(name, node, scopes));
    const edits = fix && fixOrSuggest(isSafe && hasUtilities, { messageId: 'convert', fix });
    report({ node, messageId: 'useRecord', ...edits });
  }
  function replaceInPlace(node: TSESTree.Node, dictionary: Dictionary): Fix {
    return () => replaceApart(node, recordText(dictionary, source), source);
  }
  return {
    TSInterfaceDeclaration(node) {
      const dictionary = dictionaryOf(node.body.body);
      if (!dictionary) return;
      const hasAliasForm = node.extends.length === 0 && node.parent.type !== 'ExportDefaultDeclaration';
      const fix: Fix = (edit) => edit.replace(node, `${aliasHeadOf(node, source)} ${recordText(dictionary, source)};`);
      check(node, dictionary, hasAliasForm ? fix : undefined, canBecomeAlias(node));
    },
    TSTypeLiteral(node) {
      const dictionary = dictionaryOf(node.members);
      if (dictionary) check(node, dictionary, replaceInPlace(node, dictionary), true);
    },
    TSMappedType(node) {
      const { constraint: key, typeAnnotation: value, optional, readonly } = node;
      // `in keyof T` copies the modifiers of `T`, unless parentheses say not to.
      if (node.nameType || (isKeyof(key) && !isParenthesized(key, source))) return;
      if (scopes.of(node).set.get(node.key.name)?.references.length) return;
      const wrappers = [
        ...(optional ? [optional === '-' ? 'Required' : 'Partial'] : []),
        ...(readonly ? ['Readonly'] : []),
      ];
      const dictionary = { key, value, wrappers };
      check(node, dictionary, readonly === '-' ? undefined : replaceInPlace(node, dictionary), !picksKeys(key, scopes));
    },
  };
}

function preferSignatures({ source, scopes, report }: RuleContext): Visitors {
  return {
    TSTypeReference(node) {
      if (referencedName(node) !== 'Record') return;
      const [key, value, extra] = node.typeArguments?.params ?? [];
      if (!key || !value || extra || isTypeShadowed('Record', node, scopes)) return;
      report({
        node,
        messageId: 'useSignature',
        ...fixOrSuggest(isIndexKey(key), {
          messageId: 'convert',
          fix: (edit) => edit.replace(node, `{ [key: ${source.textOf(key)}]: ${source.textOf(value)} }`),
        }),
      });
    },
  };
}

export default defineRule({
  name: 'consistent-indexed-object-style',
  summary: 'Finds dictionary types that are not written in the chosen form, `Record` or an index signature.',
  why: '`Record<string, T>` and `{ [key: string]: T }` describe the same objects, so keeping to one makes types easier to scan. A type that refers to itself needs the index signature, and is left alone.',
  examples: {
    bad: [
      'type Scores = { [name: string]: number };',
      "type Flags = { [K in 'debug' | 'trace']?: boolean };",
      { code: 'type Scores = Record<string, number>;', options: ['index-signature'] },
    ],
    good: ['type Scores = Record<string, number>;', 'type Tree = { [name: string]: Tree };'],
  },
  presets: { stylistic: true },
  fixable: true,
  options: [option.choice(['record', 'index-signature']).default('record').describe('The form for dictionaries.')],
  messages: {
    useRecord: 'Write this dictionary type as `Record<K, V>`.',
    useSignature: 'Write this dictionary type with an index signature, as `{ [key: K]: V }`.',
    convert: 'Rewrite the type.',
  },
  visit: (context) => (context.options[0] === 'record' ? preferRecords(context) : preferSignatures(context)),
});

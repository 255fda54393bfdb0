import { defineRule, SymbolFlags, TypeFlags } from 'tslint-ng';
import type { Suggestion, TSESTree, Type, Types, TypeSymbol } from 'tslint-ng';
import { getStaticValue, isComparisonOperator, Precedence, replaceExpression } from 'tslint-ng/ast';
import { someOf } from '../shared/concurrency.ts';
import type { TypedFileContext } from '../shared/contexts.ts';
import { enumsIn, enumValueKindsIn, isOfKind } from './shared/enum-types.ts';

/** Whether the syntax shows that a comparison with this operand cannot mix an enum with its raw values. */
function isNeitherNumberNorString(node: TSESTree.Node): boolean {
  if (node.type === 'Identifier') return node.name === 'undefined';
  if (node.type === 'UnaryExpression') return node.operator === 'void' || node.operator === '!';
  return node.type === 'Literal' && typeof node.value !== 'number' && typeof node.value !== 'string';
}

function mayBeEnum(node: TSESTree.Node): boolean {
  return !['BinaryExpression', 'Literal', 'TemplateLiteral', 'UnaryExpression'].includes(node.type);
}

/** Whether every value of `other` is a number or a string, as some enum member in `type` is. */
async function standsInForEnum(other: Type, type: Type, types: Types): Promise<boolean> {
  const kinds = await enumValueKindsIn(type, types);
  return someOf(kinds, async (kind) => {
    if (!(await types.every(other, (member) => isOfKind(member, kind, types)))) return false;
    return (
      (await types.includes(other, TypeFlags.EnumLike)) ||
      !(await types.some(type, (member) => holdsRawValues(member, kind, types)))
    );
  });
}

/** A branded primitive or a template literal type, beside which a raw value is no stand-in for an enum's member. */
async function holdsRawValues(member: Type, kind: number, types: Types): Promise<boolean> {
  return (
    (await isOfKind(member, kind, types)) && !(await isOfKind(member, TypeFlags.EnumLike | TypeFlags.Literal, types))
  );
}

async function shareNothing(left: Type, right: Type, types: Types): Promise<boolean> {
  const partsOf = async (type: Type): Promise<Type[]> =>
    (await Promise.all([enumsIn(type, types), types.unionMembers(type)])).flat();
  const [leftParts, rightParts] = await Promise.all([partsOf(left), partsOf(right)]);
  const known = new Set(leftParts);
  return !rightParts.some((part) => known.has(part));
}

async function isMismatch(leftNode: TSESTree.Node, rightNode: TSESTree.Node, types: Types): Promise<boolean> {
  const [left, right] = await Promise.all([types.of(leftNode), types.of(rightNode)]);
  if (left === right) return false;
  const hasEnum = await someOf([left, right], (type) => types.includes(type, TypeFlags.EnumLike));
  if (!hasEnum || !(await shareNothing(left, right, types))) return false;
  return (await standsInForEnum(right, left, types)) || standsInForEnum(left, right, types);
}

function mayMismatch(left: TSESTree.Node, right: TSESTree.Node): boolean {
  return (mayBeEnum(left) || mayBeEnum(right)) && !isNeitherNumberNorString(left) && !isNeitherNumberNorString(right);
}

/** The enum's name, after as many of its namespaces as it takes to be found from the node. */
async function pathTo(symbol: TypeSymbol, node: TSESTree.Node, types: Types): Promise<string> {
  const [visible, owner] = await Promise.all([
    types.resolveName(symbol.name, node, SymbolFlags.Value | SymbolFlags.Alias),
    types.ownerOf(symbol),
  ]);
  const isInNamespace = owner?.valueDeclaration?.kind === 'ModuleDeclaration' && !owner.name.startsWith('"');
  return !visible && isInNamespace ? `${await pathTo(owner, node, types)}.${symbol.name}` : symbol.name;
}

/** Offers the member of the other operand's enum that has the constant's value. */
async function suggestMember(
  constant: TSESTree.Node,
  other: TSESTree.Node,
  { source, types }: TypedFileContext,
): Promise<Suggestion<'useMember'> | undefined> {
  const value = getStaticValue(constant)?.value;
  if (value === undefined) return undefined;
  const members = await types.unionMembers(await types.of(other));
  const match = members.find((member) => member.is(TypeFlags.EnumLiteral) && member.value === value);
  const symbol = match && (await types.symbolOf(match));
  const owner = symbol?.is(SymbolFlags.EnumMember) ? await types.ownerOf(symbol) : undefined;
  if (!symbol?.valueDeclaration || !owner) return undefined;
  const [path, declaration] = await Promise.all([
    pathTo(owner, constant, types),
    types.syntaxOf(symbol.valueDeclaration),
  ]);
  const key = declaration.child('name')!;
  const text = key.kind === 'Identifier' ? `${path}.${key.text}` : `${path}[${key.text}]`;
  return {
    messageId: 'useMember',
    data: { member: text },
    fix: () => replaceExpression(constant, { text, precedence: Precedence.Member }, source),
  };
}

export default defineRule({
  name: 'no-unsafe-enum-comparison',
  summary: 'Finds an enum that is compared with a plain number or string, or with another enum.',
  why: 'Such a comparison depends on the values behind the members, so it goes wrong in silence when they are changed or reordered. Compare with a member of the same enum.',
  examples: {
    bad: ['enum Level { Info, Error }\ndeclare const level: Level;\nif (level === 1) throw new Error();'],
    good: ['enum Level { Info, Error }\ndeclare const level: Level;\nif (level === Level.Error) throw new Error();'],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: {
    comparison: 'These operands share no enum, so only their raw values are compared. Use members of one enum.',
    case: 'This case shares no enum with the `switch`, so only raw values are compared. Use members of one enum.',
    useMember: 'Use `{{member}}`.',
  },
  visit(context) {
    const { types, report } = context;
    async function checkComparison(node: TSESTree.BinaryExpression): Promise<void> {
      const { left, right } = node;
      if (!(await isMismatch(left, right, types))) return;
      const suggestions = await Promise.all([suggestMember(right, left, context), suggestMember(left, right, context)]);
      report({ node, messageId: 'comparison', suggestions: suggestions.filter((offer) => offer !== undefined) });
    }

    return {
      BinaryExpression: (node) =>
        isComparisonOperator(node.operator) && mayMismatch(node.left, node.right) ? checkComparison(node) : undefined,
      async SwitchCase(node) {
        const { test, parent } = node;
        if (!test || !mayMismatch(parent.discriminant, test)) return;
        if (await isMismatch(parent.discriminant, test, types)) report({ node, messageId: 'case' });
      },
    };
  },
});

import { defineRule, option, TypeFlags } from 'tslint-ng';
import type { Edit, Editor, Range, Scopes, Source, TSESTree, Type, Types, Variable } from 'tslint-ng';
import { getStaticValue, isFunctionOrFunctionType, isNodeOfTypes } from 'tslint-ng/ast';
import { typeParameterNamedBy } from '../../shared/types/type-names.ts';
import { compositeName, flagsBySyntax, type CompositeType } from '../shared/constituents.ts';
import { structureOf } from './structure.ts';

type Member = TSESTree.TypeNode;

/** Each of these makes a type of its own, so only its syntax can show that it repeats another. */
const isAnonymous = isNodeOfTypes(['TSConstructorType', 'TSFunctionType', 'TSMappedType', 'TSTypeLiteral']);

function isGroupIn(composite: CompositeType, member: Member): member is CompositeType {
  return member.type === composite.type;
}

function withGroupedMembers(composite: CompositeType): Member[] {
  return composite.types.flatMap((member) =>
    isGroupIn(composite, member) ? [member, ...withGroupedMembers(member)] : member,
  );
}

/** What identifies a keyword or a literal. */
function constantKeyOf(member: Member): string | undefined {
  if (member.type !== 'TSLiteralType') return member.type.endsWith('Keyword') ? member.type : undefined;
  const value = getStaticValue(member.literal)?.value;
  return `${typeof value} ${String(value)}`;
}

/** Whether the checker could tell two spellings of it apart, as it does for `Id[]` in an alias. */
function hasStructure(member: Member): boolean {
  if (member.type === 'TSTypeReference') return member.typeArguments !== undefined;
  return member.type !== 'TSLiteralType' && !member.type.endsWith('Keyword');
}

function needsChecker(members: readonly Member[], scopes: Scopes): boolean {
  return (
    members.some((member) => flagsBySyntax(member) === undefined && !typeParameterNamedBy(member, scopes)) ||
    members.filter((member) => member.type === 'TSArrayType' || member.type === 'TSTupleType').length > 1
  );
}

async function typesOf(members: readonly Member[], types: Types): Promise<Map<Member, Type>> {
  const asked = members.filter((member) => !isAnonymous(member));
  const answers = await Promise.all(asked.map((member) => types.of(member)));
  return new Map(asked.map((member, index) => [member, answers[index]!]));
}

function annotatesOptionalParameter({ parent }: CompositeType): boolean {
  const owner = parent.type === 'TSTypeAnnotation' ? parent.parent : undefined;
  return owner?.type === 'Identifier' && owner.optional && isFunctionOrFunctionType(owner.parent);
}

/** Takes out the member and the operator before it, or for the first member the one after it. */
function removeMember(member: Member, edit: Editor, source: Source): Edit | Edit[] | undefined {
  const { types: siblings } = member.parent as CompositeType;
  if (siblings.length === 1) return undefined;
  const own = source.outerRange(member);
  const isFirst = siblings[0] === member;
  const operator = isFirst ? source.tokenAfter(own)! : source.tokenBefore(own)!;
  const whole: Range = isFirst
    ? [own[0], source.tokenAfter(operator)!.range[0]]
    : [source.tokenBefore(operator)!.range[1], own[1]];
  return source.commentsIn(whole).length === 0 ? edit.remove(whole) : [edit.remove(operator), edit.remove(own)];
}

export default defineRule({
  name: 'no-duplicate-type-constituents',
  summary: 'Finds a type that a union or an intersection holds twice.',
  why: 'The repeat changes nothing, and often stands where another type was meant. Aliases are followed, and `undefined` counts as a repeat on an optional parameter.',
  examples: {
    bad: [
      "type Method = 'GET' | 'PUT' | 'GET';",
      'type Id = string;\ntype Key = string | Id;',
      'declare function open(path?: string | undefined): void;',
    ],
    good: ["type Method = 'GET' | 'PUT';", 'declare function open(path?: string): void;'],
  },
  presets: { recommended: true },
  needsTypes: true,
  fixable: true,
  options: [
    option.object({
      ignoreIntersections: option.boolean().default(false).describe('Leave `&` types unchecked.'),
      ignoreUnions: option.boolean().default(false).describe('Leave `|` types unchecked.'),
    }),
  ],
  messages: {
    repeated: 'The {{composite}} already holds this type. Remove the repeat.',
    first: 'It first appears here.',
    impliedUndefined: 'An optional parameter already accepts `undefined`. Remove it from the type.',
  },
  visit({ source, scopes, types, options: [{ ignoreIntersections, ignoreUnions }], report }) {
    function reportMember(member: Member, first?: Member): void {
      report({
        range: [member.range[0], source.outerRange(member)[1]],
        messageId: first ? 'repeated' : 'impliedUndefined',
        data: { composite: compositeName(member.parent as CompositeType) },
        related: first && [{ node: first, messageId: 'first' }],
        fix: (edit) => removeMember(member, edit, source),
      });
    }

    async function check(root: CompositeType): Promise<void> {
      if (root.parent.type === root.type) return;
      const members = withGroupedMembers(root);
      const typeOf = needsChecker(members, scopes) ? await typesOf(members, types) : undefined;
      const comparesStructure = members.filter(hasStructure).length > 1;
      const impliesUndefined = root.type === 'TSUnionType' && annotatesOptionalParameter(root);
      const seen = new Map<Type | Variable | string | undefined, Member>();

      function checkMember(member: Member): void {
        const type = typeOf?.get(member);
        // All unresolved names share one type, so they cannot be compared.
        if (type?.isError) return;
        if (impliesUndefined && (type?.flags ?? flagsBySyntax(member)) === TypeFlags.Undefined) {
          return reportMember(member);
        }
        const identity = type ?? typeParameterNamedBy(member, scopes) ?? constantKeyOf(member);
        const structure = comparesStructure && hasStructure(member) ? structureOf(member) : undefined;
        const first = seen.get(identity) ?? seen.get(structure);
        if (first) return reportMember(member, first);
        if (isGroupIn(root, member)) member.types.forEach(checkMember);
        if (identity && !seen.has(identity)) seen.set(identity, member);
        if (structure) seen.set(structure, member);
      }
      root.types.forEach(checkMember);
    }
    return {
      ...(!ignoreIntersections && { TSIntersectionType: check }),
      ...(!ignoreUnions && { TSUnionType: check }),
    };
  },
});

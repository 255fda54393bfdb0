import type { Range, Source, TSESTree } from 'tslint-ng';
import { getMemberKey, isComputedProperty } from 'tslint-ng/ast';
import { rangeWithBrackets } from '../../shared/edits/ranges.ts';

export type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type Member = TSESTree.ClassElement | TSESTree.TypeElement;
export type KeyedMember = Extract<Member, { key: unknown }>;
export type Accessor = Extract<Member, { kind: unknown }>;

/** The key with its brackets, or a parameter property's name without its annotation. */
export function keyRange(member: KeyedMember | TSESTree.TSParameterProperty, source: Source): Range {
  if (member.type === 'TSParameterProperty') {
    const { range, name } = nameOfParameterProperty(member);
    return [range[0], range[0] + name.length];
  }
  const { key } = member;
  if (!isComputedProperty(member)) return key.range;
  return rangeWithBrackets(key, source);
}

/** A member's modifiers and key, without its decorators. */
export function headRange(
  member: (KeyedMember & TSESTree.ClassElement) | TSESTree.TSParameterProperty,
  source: Source,
): Range {
  const decorator = member.decorators.at(-1);
  return [(decorator ? source.tokenAfter(decorator)! : member).range[0], keyRange(member, source)[1]];
}

/** The key as it is written, for a message. */
export function nameOf(member: KeyedMember | TSESTree.TSParameterProperty, source: Source): string {
  return source.textOf(keyRange(member, source));
}

/** What a member and the accesses to it have in common. A computed key that is not constant goes by its text. */
export function keyOf(
  node: KeyedMember | TSESTree.MemberExpression | TSESTree.TSParameterProperty,
  source: Source,
): string {
  if (node.type === 'TSParameterProperty') return nameOfParameterProperty(node).name;
  return getMemberKey(node) ?? `[${source.textOf('key' in node ? node.key : node.property)}]`;
}

/** Equal for the members of one body that define the same property, as a getter and its setter do. */
export function memberIdOf(member: KeyedMember | TSESTree.TSParameterProperty, source: Source): string {
  return memberIdFrom(keyOf(member, source), member.static);
}

export function memberIdFrom(key: string, onClass: boolean): string {
  return `${onClass ? 'static' : 'instance'} ${key}`;
}

export function isStatic(member: TSESTree.ClassElement): boolean {
  return member.type === 'StaticBlock' || member.static;
}

export function isPrivate(member: KeyedMember | TSESTree.TSParameterProperty): boolean {
  return member.accessibility === 'private' || ('key' in member && member.key.type === 'PrivateIdentifier');
}

export function accessorsAmong(members: readonly Member[], kind: 'get' | 'set'): Accessor[] {
  return members.filter((member): member is Accessor => 'kind' in member && member.kind === kind);
}

/** The constructor that has a body. */
export function constructorOf({ body }: TSESTree.ClassBody): TSESTree.FunctionExpression | undefined {
  for (const member of body) {
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') continue;
    if (member.value.type === 'FunctionExpression') return member.value;
  }
  return undefined;
}

export function parameterPropertiesOf(body: TSESTree.ClassBody): TSESTree.TSParameterProperty[] {
  return constructorOf(body)?.params.filter((parameter) => parameter.type === 'TSParameterProperty') ?? [];
}

export function nameOfParameterProperty({ parameter }: TSESTree.TSParameterProperty): TSESTree.Identifier {
  return parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
}

/** Whether the field before the member would run on into `next`, were the text between the two gone. */
export function needsSemicolonBefore(member: TSESTree.ClassElement, next: TSESTree.Token, source: Source): boolean {
  if (next.type === 'PrivateIdentifier' || !/^(?:[[*]|in|instanceof)$/.test(next.value)) return false;
  const { body } = member.parent as TSESTree.ClassBody;
  const previous = body[body.indexOf(member) - 1];
  if (previous?.type !== 'PropertyDefinition' && previous?.type !== 'AccessorProperty') return false;
  const { value } = previous;
  if (!value || source.textOf(previous).endsWith(';')) return false;
  return !(value.type === 'ArrowFunctionExpression' && value.body.type === 'BlockStatement');
}

import { defineRule, type TSESTree } from 'tslint-ng';
import {
  getDecorators,
  getMemberKey,
  hasModifier,
  isAssignmentTarget,
  isConstructor,
  isInAmbientContext,
  outermostWrapper,
} from 'tslint-ng/ast';
import { isPrivate, nameOf, nameOfParameterProperty, parameterPropertiesOf } from '../shared/members.ts';
import type { Class, KeyedMember } from '../shared/members.ts';
import { mayHold, receiverOf } from './receivers.ts';

type Member = KeyedMember | TSESTree.TSParameterProperty;

interface PrivateMember {
  /** The last of a getter and a setter, or of overloads. */
  node: Member;
  isUsed: boolean;
}

interface OpenClass {
  owner: Class;
  /** A static and an instance member can share a key. */
  members: Map<string, PrivateMember[]>;
}

function privateMembersOf(body: TSESTree.ClassBody): OpenClass['members'] {
  const members: OpenClass['members'] = new Map();
  const keyed = body.body.filter((member) => 'key' in member && !isConstructor(member)) as KeyedMember[];
  for (const node of [...keyed, ...parameterPropertiesOf(body)].filter(isPrivate)) {
    const key = 'key' in node ? getMemberKey(node) : nameOfParameterProperty(node).name;
    if (key === null) continue;
    const others = members.get(key)?.filter((other) => other.node.static !== node.static) ?? [];
    // A decorator is given the member, and may call it. One on a parameter only supplies the argument.
    const isDecorated = 'key' in node && getDecorators(node).length > 0;
    const isUsed = isDecorated || (members.get(key)?.some((other) => other.isUsed && !others.includes(other)) ?? false);
    members.set(key, [...others, { node, isUsed }]);
  }
  return members;
}

/** Any access to an accessor runs code, a write included. */
function isAccessor(member: Member): boolean {
  return 'kind' in member ? member.kind !== 'method' : hasModifier(member, 'accessor');
}

/** `a.b += 1` and `a.b++` read the member, but as statements only to write it again. */
function isOnlyWritten(access: TSESTree.Node): boolean {
  if (!isAssignmentTarget(access)) return false;
  const write = outermostWrapper(access).parent!;
  const reads = write.type === 'UpdateExpression' || (write.type === 'AssignmentExpression' && write.operator !== '=');
  return !reads || write.parent.type === 'ExpressionStatement';
}

export default defineRule({
  name: 'no-unused-private-class-members',
  summary: 'Finds `#private` and `private` class members that nothing reads.',
  why: 'Only its class can use a private member. One that the class never reads is dead code, or a sign that something was left unconnected.',
  examples: {
    bad: ['class Counter {\n  #count = 0;\n  add() {\n    this.#count += 1;\n  }\n}'],
    good: ['class Counter {\n  #count = 0;\n  add() {\n    return (this.#count += 1);\n  }\n}'],
  },
  presets: { all: true, 'js-recommended': true },
  messages: { unused: 'The private member `{{name}}` is never used. Use it, or remove it.' },
  visit({ source, scopes, report }) {
    /** The classes around the current node that have private members, innermost first. */
    const open: OpenClass[] = [];

    function noteAccess(access: TSESTree.Node, key: string | null, receiver: TSESTree.Node): void {
      if (key === null) return;
      const isPrivateName = key.startsWith('#');
      for (const { owner, members } of open) {
        const candidates = members.get(key);
        if (!candidates) continue;
        for (const member of candidates) {
          member.isUsed ||=
            (isAccessor(member.node) || !isOnlyWritten(access)) &&
            (isPrivateName || mayHold(receiver, owner, member.node.static, scopes));
        }
        if (isPrivateName) return;
      }
    }

    return {
      ClassBody(body) {
        const members = privateMembersOf(body);
        if (members.size > 0 && !isInAmbientContext(body, source)) open.unshift({ owner: body.parent, members });
      },
      MemberExpression(node) {
        if (open.length > 0) noteAccess(node, getMemberKey(node, node.computed ? scopes : undefined), node.object);
      },
      BinaryExpression(node) {
        if (node.left.type === 'PrivateIdentifier') noteAccess(node, `#${node.left.name}`, node.right);
      },
      ObjectPattern(node) {
        if (open.length === 0) return;
        for (const property of node.properties) noteAccess(property, getMemberKey(property, scopes), receiverOf(node));
      },
      'ClassBody:exit'(body) {
        if (open[0]?.owner !== body.parent) return;
        for (const { node, isUsed } of [...open.shift()!.members.values()].flat()) {
          if (isUsed) continue;
          const name = 'key' in node ? node.key : nameOfParameterProperty(node);
          report({ node: name, messageId: 'unused', data: { name: nameOf(node, source) } });
        }
      },
    };
  },
});

import { defineRule, option, type Suggestion, type TSESTree } from 'tslint-ng';
import { isAssignmentTarget, isStaticTemplate } from 'tslint-ng/ast';
import { accessorsAmong, constructorOf, keyOf, nameOf, memberIdOf } from './shared/members.ts';
import { immediateAccessesIn, isAccessOnThis } from './shared/this.ts';

type Member = TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

function isLiteral(node: TSESTree.Node | null | undefined): node is TSESTree.Expression {
  return node?.type === 'Literal' || isStaticTemplate(node?.type === 'TaggedTemplateExpression' ? node.quasi : node);
}

function modifiersOf(member: Member): string {
  return `${member.accessibility ? `${member.accessibility} ` : ''}${member.static ? 'static ' : ''}`;
}

export default defineRule({
  name: 'class-literal-property-style',
  summary: 'Finds constant values that a class exposes in the other of two styles: getters or `readonly` fields.',
  why: 'A getter that returns a literal and a `readonly` field say the same thing, and a project reads better with one style. Fields are shorter. Getters also stop writes at run time, which matters to callers in JavaScript.',
  examples: {
    bad: ["class Report {\n  get format() {\n    return 'pdf';\n  }\n}"],
    good: ["class Report {\n  readonly format = 'pdf';\n}"],
  },
  presets: { stylistic: true },
  typescriptOnly: true,
  options: [option.choice(['fields', 'getters']).default('fields').describe('The style to demand.')],
  messages: {
    preferField: 'This getter always returns the same literal. Use a `readonly` field.',
    preferGetter: 'This field always holds the same literal. Use a getter.',
    useField: 'Use a `readonly` field.',
    useGetter: 'Use a getter.',
  },
  visit({ source, options: [style], report }) {
    /** A decorator is written for one kind of member. */
    function rewrite<Id extends string>(member: Member, messageId: Id, text: string): Suggestion<Id>[] {
      if (member.decorators.length > 0) return [];
      return [{ messageId, fix: (edit) => edit.replace(member, modifiersOf(member) + text) }];
    }

    function checkGetters({ body }: TSESTree.ClassBody): void {
      let setters: Set<string> | undefined;
      for (const member of body) {
        if (member.type !== 'MethodDefinition' || member.kind !== 'get' || member.override) continue;
        const block = member.value.body;
        const first = block?.body[0];
        if (first?.type !== 'ReturnStatement' || !isLiteral(first.argument)) continue;
        setters ??= new Set(accessorsAmong(body, 'set').map((setter) => memberIdOf(setter, source)));
        if (setters.has(memberIdOf(member, source))) continue;
        const annotation = source.textOf([source.firstToken(member.value, ')').range[1], block!.range[0]]);
        const text = `readonly ${nameOf(member, source)}${annotation || ' '}= ${source.textOf(first.argument)};`;
        report({ node: member.key, messageId: 'preferField', suggestions: rewrite(member, 'useField', text) });
      }
    }

    function keysAssignedByConstructor(body: TSESTree.ClassBody): Set<string> {
      const code = constructorOf(body)?.body;
      const writes = code ? immediateAccessesIn(code).filter(isAccessOnThis).filter(isAssignmentTarget) : [];
      return new Set(writes.map((access) => keyOf(access, source)));
    }

    function checkFields(body: TSESTree.ClassBody): void {
      let assigned: Set<string> | undefined;
      for (const member of body.body) {
        if (member.type !== 'PropertyDefinition' || !member.readonly || member.declare || member.override) continue;
        if (!isLiteral(member.value) || (assigned ??= keysAssignedByConstructor(body)).has(keyOf(member, source)))
          continue;
        const text = `get ${nameOf(member, source)}() { return ${source.textOf(member.value)}; }`;
        report({ node: member.key, messageId: 'preferGetter', suggestions: rewrite(member, 'useGetter', text) });
      }
    }

    return { ClassBody: style === 'fields' ? checkGetters : checkFields };
  },
});

import { defineRule, type TSESTree } from 'tslint-ng';
import { isAssignmentTarget, isLogicalAssignmentOperator, skipTypeWrappers } from 'tslint-ng/ast';
import { constructorOf, keyOf, nameOfParameterProperty, parameterPropertiesOf } from './shared/members.ts';
import { immediateAccessesIn, isAccessOnThis } from './shared/this.ts';

/** The writes to members of `this` while an instance is built, in the order in which they run. */
function writesWhileConstructing(body: TSESTree.ClassBody): TSESTree.MemberExpression[] {
  const initializers = body.body.flatMap((member) =>
    member.type === 'PropertyDefinition' && !member.static && member.value ? [member.value] : [],
  );
  return [...initializers, constructorOf(body)!.body]
    .flatMap(immediateAccessesIn)
    .filter(isAccessOnThis)
    .filter(isAssignmentTarget);
}

export default defineRule({
  name: 'no-unnecessary-parameter-property-assignment',
  summary: 'Finds constructors that assign a parameter property to itself.',
  why: 'A modifier on a constructor parameter already declares the field and assigns the argument to it.',
  examples: {
    bad: ['class User {\n  constructor(private name: string) {\n    this.name = name;\n  }\n}'],
    good: ['class User {\n  constructor(private name: string) {}\n}'],
  },
  presets: { all: true },
  messages: { repeated: '`{{name}}` is a parameter property, so it is already assigned. Remove this assignment.' },
  visit({ source, scopes, report }) {
    /** Whether the value is the parameter, and the constructor never gives that another one. */
    function isArgumentOf(value: TSESTree.Node, parameter: TSESTree.Identifier): boolean {
      if (value.type !== 'Identifier' || value.name !== parameter.name) return false;
      const variable = scopes.referenceOf(value)?.resolved;
      if (!variable?.identifiers.includes(parameter)) return false;
      return variable.references.every((reference) => !reference.isWrite() || reference.identifier === parameter);
    }

    function copiesArgument(node: TSESTree.Node, parameter: TSESTree.Identifier): boolean {
      if (node.type !== 'AssignmentExpression') return false;
      if (node.operator !== '=' && !isLogicalAssignmentOperator(node.operator)) return false;
      return isArgumentOf(skipTypeWrappers(node.right), parameter);
    }

    return {
      ClassBody(body) {
        const parameters = parameterPropertiesOf(body).map(nameOfParameterProperty);
        if (parameters.length === 0) return;
        const unchanged = new Map(parameters.map((parameter) => [parameter.name, parameter]));
        for (const target of writesWhileConstructing(body)) {
          const name = keyOf(target, source);
          const parameter = unchanged.get(name);
          if (parameter && copiesArgument(target.parent, parameter))
            report({ node: target.parent, messageId: 'repeated', data: { name } });
          else unchanged.delete(name);
        }
      },
    };
  },
});

import { defineRule, option, type TSESTree } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import { constructorOf, nameOf } from './shared/members.ts';
import { isAccessOnThis } from './shared/this.ts';

const MODIFIERS = [
  'readonly',
  'private',
  'protected',
  'public',
  'private readonly',
  'protected readonly',
  'public readonly',
] as const;

/** The `name` of `this.name = name;`. */
function nameCopiedBy(statement: TSESTree.Statement): string | undefined {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
    return undefined;
  const { left, operator, right } = statement.expression;
  const isCopy =
    operator === '=' && right.type === 'Identifier' && isAccessOnThis(left) && getPropertyName(left) === right.name;
  return isCopy ? right.name : undefined;
}

/** The parameters that the constructor copies to fields before it does anything else, by name. */
function parametersCopiedBy({ params, body }: TSESTree.FunctionExpression): Map<string, TSESTree.Identifier> {
  const names = new Set<string>();
  for (const statement of body.body) {
    const name = nameCopiedBy(statement);
    if (name === undefined) break;
    names.add(name);
  }
  const copied = params.filter((parameter) => parameter.type === 'Identifier').filter(({ name }) => names.has(name));
  return new Map(copied.map((parameter) => [parameter.name, parameter]));
}

export default defineRule({
  name: 'parameter-properties',
  summary: 'Finds parameter properties, or else fields that could be one.',
  why: 'A parameter property declares a field where readers do not look for one, and tools that only strip types cannot run it. A project that values their brevity can demand them instead.',
  examples: {
    bad: ['class User {\n  constructor(private name: string) {}\n}'],
    good: ['class User {\n  private name: string;\n  constructor(name: string) {\n    this.name = name;\n  }\n}'],
  },
  presets: { all: true },
  typescriptOnly: true,
  options: [
    option.object({
      allow: option
        .list(option.choice(MODIFIERS))
        .default([])
        .describe('Allow the other style for members with exactly these modifiers.'),
      prefer: option
        .choice(['class-property', 'parameter-property'])
        .default('class-property')
        .describe('The style to demand.'),
    }),
  ],
  messages: {
    preferField: '`{{name}}` is a parameter property. Declare a field, and assign it in the constructor.',
    preferParameter: 'The constructor only copies a parameter to `{{name}}`. Use a parameter property.',
  },
  visit({ source, options: [{ allow, prefer }], report }) {
    function isAllowed({
      accessibility,
      readonly,
    }: TSESTree.PropertyDefinition | TSESTree.TSParameterProperty): boolean {
      const modifiers = [accessibility, readonly && 'readonly'].filter(Boolean).join(' ');
      return allow.some((allowed) => allowed === modifiers);
    }

    function annotationOf({ typeAnnotation }: TSESTree.Identifier | TSESTree.PropertyDefinition): string | undefined {
      return typeAnnotation && source.textOf(typeAnnotation.typeAnnotation);
    }

    function checkParameter(node: TSESTree.TSParameterProperty): void {
      if (!isAllowed(node)) report({ node, messageId: 'preferField', data: { name: nameOf(node, source) } });
    }

    function checkFields(body: TSESTree.ClassBody): void {
      const constructor = constructorOf(body);
      if (!constructor) return;
      const parameters = parametersCopiedBy(constructor);
      for (const node of body.body) {
        if (node.type !== 'PropertyDefinition' || node.static || node.computed || node.value || isAllowed(node))
          continue;
        const parameter = node.key.type === 'Identifier' && parameters.get(node.key.name);
        if (!parameter || annotationOf(parameter) !== annotationOf(node)) continue;
        report({ node, messageId: 'preferParameter', data: { name: parameter.name } });
      }
    }

    return prefer === 'class-property' ? { TSParameterProperty: checkParameter } : { ClassBody: checkFields };
  },
});

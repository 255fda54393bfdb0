import { defineRule, option, type TSESTree, type ValueOf } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import { valueDestructuredBy } from '../shared/syntax/binding-patterns.ts';

const restriction = option
  .object({
    object: option.string().describe('The name of the object. Left out, any object matches.'),
    property: option.string().describe('The name of the property. Left out, any property matches.'),
    allowObjects: option.list(option.string()).describe('With `property` alone: objects on which it is allowed.'),
    allowProperties: option.list(option.string()).describe('With `object` alone: properties that are allowed.'),
    message: option.string().describe('Text to add to the report, such as what to use instead.'),
  })
  .describe('An object, a property, or a property of an object.');
type Restriction = ValueOf<typeof restriction>;

function errorIn({ object, property, allowObjects, allowProperties }: Restriction): string | undefined {
  if (object === undefined && property === undefined) return 'Each restriction needs "object", "property" or both.';
  if (object !== undefined && allowObjects) return '"allowObjects" cannot go together with "object".';
  return property !== undefined && allowProperties
    ? '"allowProperties" cannot go together with "property".'
    : undefined;
}

function covers(named: string | undefined, allowed: readonly string[] | undefined, name: string | undefined): boolean {
  return named === undefined ? name === undefined || !allowed?.includes(name) : named === name;
}

function specificity({ object, property }: Restriction): number {
  return (object === undefined ? 0 : 2) + (property === undefined ? 0 : 1);
}

export default defineRule({
  name: 'no-restricted-properties',
  summary: 'Finds uses of the properties that the config restricts.',
  why: 'A project can steer code away from a method or a whole object, and say what to use instead. Both member accesses and destructuring are checked. Objects are matched by name.',
  examples: {
    bad: [{ code: "describe.only('cart', run);", options: [{ object: 'describe', property: 'only' }] }],
    good: [{ code: "describe('cart', run);", options: [{ object: 'describe', property: 'only' }] }],
  },
  restOptions: restriction,
  checkOptions: (options) => options.map(errorIn).find(Boolean),
  messages: { restricted: 'This project does not allow `{{name}}`. {{advice}}' },
  visit({ options, report }) {
    // Of several that match, the most specific has the most fitting message.
    const restrictions = options.toSorted((a, b) => specificity(b) - specificity(a));

    function check(node: TSESTree.Node, owner: TSESTree.Node | null, property: string | null): void {
      if (property === null) return;
      const object = owner?.type === 'Identifier' ? owner.name : undefined;
      const found = restrictions.find(
        (candidate) =>
          covers(candidate.object, candidate.allowObjects, object) &&
          covers(candidate.property, candidate.allowProperties, property),
      );
      if (!found) return;
      const name = found.object === undefined ? property : `${found.object}.${property}`;
      report({ node, messageId: 'restricted', data: { name, advice: found.message ?? 'Use something else.' } });
    }

    return {
      MemberExpression: (node) => check(node, node.object, getPropertyName(node)),
      ObjectPattern(node) {
        for (const property of node.properties) check(node, valueDestructuredBy(node), getPropertyName(property));
      },
    };
  },
});

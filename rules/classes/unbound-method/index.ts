import { defineRule, option, TypeFlags, type TSESTree, type Types } from 'tslint-ng';
import { getPropertyName, isFunctionType, isInAmbientContext } from 'tslint-ng/ast';
import { valueDestructuredBy } from '../../shared/syntax/binding-patterns.ts';
import { destructuredTypeOf } from '../../shared/types/member-reads.ts';
import { isGlobalNamed } from '../../shared/variables/built-in-names.ts';
import { someOf } from '../../shared/concurrency.ts';
import { methodsNeedingThis } from './methods.ts';
import { isHarmlessUse } from './uses.ts';
import { isBoundByVue } from './vue.ts';

async function namesOfKey(key: TSESTree.Node, types: Types): Promise<string[]> {
  const members = await types.unionMembers(await types.of(key));
  return members
    .filter((member) => member.is(TypeFlags.StringLiteral | TypeFlags.NumberLiteral))
    .map(({ value }) => String(value));
}

export default defineRule({
  name: 'unbound-method',
  summary: 'Finds methods that are taken from their object without being bound to it.',
  why: 'A method that is passed on or destructured loses its `this`, and fails when it is called. Wrap it in an arrow function or bind it. If it uses no `this`, declare it with `this: void`.',
  examples: {
    bad: ['const seen = new Set<number>();\n[1, 2].filter(seen.has);'],
    good: [
      'const seen = new Set<number>();\n[1, 2].filter((id) => seen.has(id));',
      'const sizes = { double(this: void, size: number) { return size * 2; } };\n[1, 2].map(sizes.double);',
    ],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [option.object({ ignoreStatic: option.boolean().default(false).describe('Allow static methods.') })],
  messages: {
    unbound:
      'This method loses its `this` when it is taken from its object. Call it in an arrow function, or declare it with `this: void`.',
  },
  visit(context) {
    const { source, scopes, types, report } = context;
    const [{ ignoreStatic }] = context.options;
    const harmlessLogicals = new Set<TSESTree.Node>();

    async function hasUnboundMethod(object: TSESTree.Node, name: string): Promise<boolean> {
      const type = await (object.type === 'ObjectPattern' ? destructuredTypeOf(object, types) : types.of(object));
      const methods = type ? await methodsNeedingThis(type, name, types) : [];
      if (methods.length === 0 || (await isBoundByVue(object, name, context))) return false;
      if (!ignoreStatic) return true;
      return someOf(methods, async (method) => !(await types.syntaxOf(method)).hasModifier('StaticKeyword'));
    }

    /** Its methods are bound in every runtime, whichever package declares them. */
    function isConsole(node: TSESTree.Node | null): boolean {
      return isGlobalNamed(node, 'console', scopes);
    }

    async function checkAccess(node: TSESTree.MemberExpression): Promise<void> {
      const { object, property } = node;
      const isUnbound = node.computed
        ? await someOf(await namesOfKey(property, types), (name) => hasUnboundMethod(object, name))
        : node.property.type === 'Identifier' && (await hasUnboundMethod(object, node.property.name));
      if (isUnbound && !isConsole(object)) report({ node, messageId: 'unbound' });
    }

    async function checkDestructured(property: TSESTree.Property, pattern: TSESTree.ObjectPattern): Promise<void> {
      const name = getPropertyName(property);
      if (name === null || isFunctionType(pattern.parent)) return;
      const value = valueDestructuredBy(pattern);
      if (!(await someOf(value ? [value, pattern] : [pattern], (object) => hasUnboundMethod(object, name)))) return;
      if (!isConsole(value) && !isInAmbientContext(pattern, source))
        report({ node: property.key, messageId: 'unbound' });
    }

    return {
      LogicalExpression(node) {
        if (isHarmlessUse(node, harmlessLogicals)) harmlessLogicals.add(node);
      },
      MemberExpression: (node) => (isHarmlessUse(node, harmlessLogicals) ? undefined : checkAccess(node)),
      Property: (node) => (node.parent.type === 'ObjectPattern' ? checkDestructured(node, node.parent) : undefined),
    };
  },
});

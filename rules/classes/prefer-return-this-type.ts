import { defineRule, fixOrSuggest, TypeFlags, type TSESTree, type Type } from 'tslint-ng';
import { hasModifier, isFunction, thisParameterOf, type FunctionNode } from 'tslint-ng/ast';
import { someOf } from '../shared/concurrency.ts';
import { returnedExpressionsOf } from '../shared/syntax/possible-values.ts';
import { referencedName } from '../shared/syntax/written-types.ts';
import type { Class } from './shared/members.ts';

const MAY_BE_INSTANCE = TypeFlags.Object | TypeFlags.Intersection | TypeFlags.TypeParameter;

/** The class's name in a type, alone or as a member of a union. */
function referenceTo(className: string, type: TSESTree.TypeNode): TSESTree.TypeNode | undefined {
  if (type.type === 'TSUnionType') return type.types.find((member) => referenceTo(className, member));
  return referencedName(type) === className ? type : undefined;
}

export default defineRule({
  name: 'prefer-return-this-type',
  summary: 'Finds methods that return `this`, but name their class as the return type.',
  why: "With the class as its return type, a chained call on a subclass loses the subclass's methods. The type `this` keeps them. Since an override may rely on the wider type, the edit is automatic only where the class can have no subclass.",
  examples: {
    bad: ['class Query {\n  limit(rows: number): Query {\n    return this;\n  }\n}'],
    good: ['class Query {\n  limit(rows: number): this {\n    return this;\n  }\n}'],
  },
  presets: { strict: true },
  needsTypes: true,
  fixable: true,
  messages: {
    className: 'This always returns `this`, but its type turns a subclass into `{{name}}`. Use the type `this`.',
    useThis: 'Use `this`.',
  },
  visit({ source, scopes, types, report }) {
    /** Whether the file keeps the class to itself, and does nothing with it but make instances. */
    function hasNoSubclass(owner: Class): boolean {
      if (owner.type !== 'ClassDeclaration' || hasModifier(owner, 'export') || source.sourceType !== 'module')
        return false;
      return scopes
        .declaredBy(owner)
        .flatMap(({ references }) => references)
        .every(
          ({ isValueReference, identifier }) =>
            !isValueReference ||
            (identifier.parent.type === 'NewExpression' && identifier.parent.callee === identifier),
        );
    }

    async function check(fn: FunctionNode, node: TSESTree.TypeNode, owner: Class): Promise<void> {
      const returned = await Promise.all(returnedExpressionsOf(fn).map((expression) => types.of(expression)));
      if (!returned.some(({ isThisType }) => isThisType)) return;
      const isOtherInstance = async (type: Type): Promise<boolean> =>
        !type.isThisType && type.is(MAY_BE_INSTANCE) && types.isAssignable(type, await types.fromTypeNode(node));
      if (await someOf(returned, (type) => types.some(type, isOtherInstance))) return;
      report({
        node,
        messageId: 'className',
        data: { name: owner.id!.name },
        ...fixOrSuggest(hasNoSubclass(owner), { messageId: 'useThis', fix: (edit) => edit.replace(node, 'this') }),
      });
    }

    function checkMember(
      member: TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition,
    ): Promise<void> | undefined {
      const { value } = member;
      const owner = member.parent.parent;
      if (!owner.id || member.static || !isFunction(value) || !value.returnType || thisParameterOf(value))
        return undefined;
      const reference = referenceTo(owner.id.name, value.returnType.typeAnnotation);
      return reference && check(value, reference, owner);
    }

    return { AccessorProperty: checkMember, MethodDefinition: checkMember, PropertyDefinition: checkMember };
  },
});

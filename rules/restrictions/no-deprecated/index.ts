import { defineRule, option, specifierOption, TypeFlags, type TSESTree, type Type } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import { symbolOfTypeName } from '../../shared/types/type-names.ts';
import { ofCall, ofSymbol, ofUse, propertyOf, type Deprecation, type MaybeSymbol } from './deprecations.ts';
import { invocationOf, isInClosingTag, isUse, symbolFinder } from './names.ts';
import { meaningOf, type Meaning } from './meanings.ts';
import { destructuredTypeOf } from '../../shared/types/member-reads.ts';

export default defineRule({
  name: 'no-deprecated',
  summary: 'Finds uses of code that is marked `@deprecated`.',
  why: 'Deprecated code has a better replacement, and may be gone in the next release. Editors strike it through, but the compiler says nothing.',
  examples: {
    bad: ["'tslint'.substr(2);", '/** @deprecated Use `load`. */\nfunction fetchAll() {}\nfetchAll();'],
    good: ["'tslint'.slice(2);"],
  },
  presets: { strict: true },
  needsTypes: true,
  options: [
    option.object({
      allow: option.list(specifierOption).default([]).describe('Deprecated types and values that may still be used.'),
    }),
  ],
  messages: {
    deprecated: '`{{name}}` is deprecated. Use its replacement.',
    deprecatedBecause: '`{{name}}` is deprecated: {{reason}}',
  },
  visit(context) {
    const { source, scopes, types, report } = context;
    const [{ allow }] = context.options;
    async function isAllowed(node: TSESTree.Node): Promise<boolean> {
      if (allow.length === 0) return false;
      return (await types.valueMatches(node, allow)) || types.matches(await types.of(node), allow);
    }

    async function reportIfDeprecated(node: TSESTree.Node, deprecation: Deprecation): Promise<void> {
      if (deprecation === undefined || (await isAllowed(node))) return;
      const reason = deprecation.replace(/\s+/gu, ' ').trim();
      const data = { name: source.textOf(node), reason };
      report({ node, messageId: reason ? 'deprecatedBecause' : 'deprecated', data });
    }

    /** `value` is the expression that the name ends, which may be called. */
    async function checkName(name: TSESTree.Node, symbol?: Promise<MaybeSymbol>, value = name): Promise<void> {
      const call = invocationOf(value);
      const naming = symbol?.then((found) => ofUse(found, () => meaningOf(name), types));
      const [named, called] = call ? await Promise.all([naming, ofCall(call, value, types)]) : [await naming];
      if ((called ?? named) !== undefined) await reportIfDeprecated(name, called ?? named);
    }

    async function memberOf({ object, property }: TSESTree.MemberExpression): Promise<MaybeSymbol> {
      if (property.type !== 'Identifier') return types.symbolAt(property);
      const type = await types.of(object);
      if (type.is(TypeFlags.Any) && !type.isError) return undefined;
      // The first question is asked once for each type and name. The second also finds index signatures and types.
      return (await propertyOf(type, property.name, types)) ?? types.symbolAt(property);
    }

    async function computedMemberOf({ object, property }: TSESTree.MemberExpression): Promise<MaybeSymbol> {
      const key = await types.of(property);
      if (!key.is(TypeFlags.StringLiteral | TypeFlags.NumberLiteral)) return undefined;
      return propertyOf(await types.of(object), String(key.value), types);
    }

    /** Checks a key that is given or taken, in each member of the type that has it. */
    async function checkKey(key: TSESTree.Node, name: string | null, owner: Type, meaning: Meaning): Promise<void> {
      if (name === null || owner.is(TypeFlags.AnyOrUnknown)) return;
      const deprecations = (await types.unionMembers(owner)).map(async (member) => {
        const symbol = member.is(TypeFlags.Primitive) ? undefined : await types.propertyOf(member, name);
        const deprecation = await ofUse(symbol, () => meaning, types);
        // An inferred type argument can make an object its own expected type.
        const isDeclaration =
          deprecation !== undefined && symbol!.declarations.some((at) => types.nodeOf(at) === key.parent);
        return isDeclaration ? undefined : deprecation;
      });
      await reportIfDeprecated(
        key,
        (await Promise.all(deprecations)).find((found) => found !== undefined),
      );
    }

    async function checkKeyInType(key: TSESTree.TypeNode, owner: TSESTree.TypeNode): Promise<void> {
      if (key.type !== 'TSLiteralType' && key.type !== 'TSTypeReference' && key.type !== 'TSTypeQuery') return;
      const { value } = await types.of(key);
      if (value !== undefined) await checkKey(key, String(value), await types.constrainedOf(owner), 'read');
    }

    async function checkKeys(
      { properties }: TSESTree.ObjectExpression | TSESTree.ObjectPattern,
      meaning: Meaning,
      owner?: Type,
    ): Promise<void> {
      if (!owner) return;
      const keyed = properties.filter((property) => property.type === 'Property');
      await Promise.all(
        keyed.map((property) =>
          checkKey(property.key, getPropertyName(property, property.computed ? scopes : undefined), owner, meaning),
        ),
      );
    }

    return {
      async Program() {
        const symbolOf = symbolFinder(context);
        const uses = scopes.all.flatMap(({ references }) => references.filter(isUse));
        // A default value makes a second reference at the same identifier.
        const checks = [...new Map(uses.map((use) => [use.identifier, use])).values()].flatMap((use) => {
          const symbol = symbolOf(use);
          return symbol || invocationOf(use.identifier) ? [checkName(use.identifier, symbol)] : [];
        });
        await Promise.all(checks);
      },
      MemberExpression: (node) =>
        node.computed
          ? checkName(node.property, computedMemberOf(node))
          : checkName(node.property, memberOf(node), node),
      JSXMemberExpression: (node) =>
        isInClosingTag(node) ? undefined : checkName(node.property, types.symbolAt(node.property), node),
      TSQualifiedName: (node) => checkName(node.right, symbolOfTypeName(node, context)),
      TSImportType: ({ qualifier }) =>
        qualifier?.type === 'Identifier' ? checkName(qualifier, types.symbolAt(qualifier)) : undefined,
      Super: (node) => checkName(node, types.symbolAt(node)),
      async ExportSpecifier({ exported }) {
        const alias = exported.type === 'Identifier' ? await types.symbolAt(exported) : undefined;
        // An export that is marked as deprecated passes the warning on to its users.
        if (!alias || (await types.docTagsOf(alias)).some(({ name }) => name === 'deprecated')) return;
        await reportIfDeprecated(exported, await ofSymbol(alias, types));
      },
      async ObjectExpression(node) {
        if (node.properties.length > 0) await checkKeys(node, 'write', await types.contextualTypeOf(node));
      },
      async ObjectPattern(node) {
        await checkKeys(node, 'read', await destructuredTypeOf(node, types));
      },
      async TSIndexedAccessType({ objectType, indexType }) {
        const keys = indexType.type === 'TSUnionType' ? indexType.types : [indexType];
        await Promise.all(keys.map((key) => checkKeyInType(key, objectType)));
      },
      async JSXOpeningElement(node) {
        const attributes = node.attributes.filter((attribute) => attribute.type === 'JSXAttribute');
        const props = attributes[0] && (await types.contextualTypeOf(types.syntaxAt(attributes[0]).parent!));
        if (props) await Promise.all(attributes.map(({ name }) => checkKey(name, source.textOf(name), props, 'write')));
      },
    };
  },
});

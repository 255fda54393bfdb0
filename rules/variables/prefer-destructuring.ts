import { defineRule, fixOrSuggest, option, perType, SymbolFlags, TypeFlags } from 'tslint-ng';
import type { TSESTree, Types } from 'tslint-ng';
import { isNumberLiteral, isStringLiteral, operandText, Precedence } from 'tslint-ng/ast';
import { judgesBySyntax, syntaxModeOption } from '../shared/options/syntax-mode.ts';

type Site = TSESTree.AssignmentExpression | TSESTree.VariableDeclarator;

const kindsOption = option.object({
  array: option.boolean().default(false).describe('Report `item = list[0]`.'),
  object: option.boolean().default(false).describe('Report `name = user.name`.'),
});

function writtenName({ property, computed }: TSESTree.MemberExpression): string | undefined {
  if (isStringLiteral(property)) return property.value;
  return property.type === 'Identifier' && !computed ? property.name : undefined;
}

const isIterable = perType((type, types) =>
  types.every(
    type,
    async (member) =>
      member.is(TypeFlags.Any) ||
      (await types.wellKnownPropertyOf(await types.apparent(member), 'iterator')) !== undefined,
  ),
);

/** An enum may be a `const enum`, which has no object to destructure. */
async function isEnum(object: TSESTree.Node, types: Types): Promise<boolean> {
  if (object.type !== 'Identifier' && object.type !== 'MemberExpression') return false;
  const symbol = await types.symbolOf(await types.of(object));
  return symbol?.is(SymbolFlags.Enum) ?? false;
}

export default defineRule({
  name: 'prefer-destructuring',
  summary: 'Finds a property or an item that is copied into a variable where destructuring would do.',
  why: 'Destructuring writes the name once, and has room for further properties.',
  examples: {
    bad: ['const user = { name: "Ada" };\nconst name = user.name;', 'const sizes = [1, 2];\nconst first = sizes[0];'],
    good: ['const user = { name: "Ada" };\nconst { name } = user;', 'const sizes = [1, 2];\nconst [first] = sizes;'],
  },
  presets: { all: true },
  needsTypes: true,
  fixable: true,
  options: [
    option
      .anyOf(
        kindsOption,
        option.object({
          VariableDeclarator: kindsOption.describe('What to report in declarations.'),
          AssignmentExpression: kindsOption.describe('What to report in assignments.'),
        }),
      )
      .default({ array: true, object: true })
      .describe('What to report, either everywhere or for declarations and assignments apart.'),
    option.object({
      ...syntaxModeOption,
      enforceForRenamedProperties: option
        .boolean()
        .default(false)
        .describe('Also report a property that is copied to another name.'),
      enforceForDeclarationWithTypeAnnotation: option
        .boolean()
        .default(false)
        .describe('Also report a declaration that has a type annotation.'),
    }),
  ],
  messages: {
    array: 'This takes an item by its index. Use array destructuring.',
    object: 'This copies a property. Use object destructuring.',
    destructure: 'Destructure the object.',
  },
  visit({ source, types, options: [kinds, settings], report }) {
    async function isList(object: TSESTree.Node): Promise<boolean> {
      return judgesBySyntax(settings, source) || isIterable(await types.of(object), types);
    }

    async function check(node: Site, target: TSESTree.Node, member: TSESTree.MemberExpression): Promise<void> {
      const { object, property, computed } = member;
      if (object.type === 'Super' || property.type === 'PrivateIdentifier') return;
      const enabled = 'array' in kinds ? kinds : kinds[node.type];
      const keepsName = target.type === 'Identifier' && target.name === writtenName(member);
      const wantsObject = enabled.object && (keepsName || settings.enforceForRenamedProperties);

      const isIndex = isNumberLiteral(property) && Number.isInteger(property.value);
      if (isIndex && (enabled.array || wantsObject) && (await isList(object))) {
        if (enabled.array) report({ node, messageId: 'array' });
      } else if (wantsObject) {
        const isPlain = node.type === 'VariableDeclarator' && keepsName && !computed && !node.id.typeAnnotation;
        const change =
          isPlain &&
          fixOrSuggest(!(await isEnum(object, types)), {
            messageId: 'destructure',
            fix: (edit) =>
              edit.replace(
                node,
                `{ ${source.textOf(target)} } = ${operandText(object, Precedence.Assignment, source)}`,
              ),
          });
        report({ node, messageId: 'object', ...change });
      }
    }

    return {
      VariableDeclarator(node) {
        const { id, init, parent } = node;
        if (init?.type !== 'MemberExpression' || parent.kind.endsWith('using')) return;
        if (id.typeAnnotation && !settings.enforceForDeclarationWithTypeAnnotation) return;
        return check(node, id, init);
      },
      AssignmentExpression(node) {
        if (node.operator !== '=' || node.right.type !== 'MemberExpression') return;
        return check(node, node.left, node.right);
      },
    };
  },
});

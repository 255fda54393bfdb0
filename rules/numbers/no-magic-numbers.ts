import { defineRule, option, type Option, type TSESTree, type ValueOf } from 'tslint-ng';
import { isBigIntLiteral, isNumberLiteral } from 'tslint-ng/ast';
import { parseIntRootOf } from './shared/parse-int.ts';

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

const flag = (description: string): Option<boolean, true> => option.boolean().default(false).describe(description);

const settingsOption = option.object({
  detectObjects: flag('Also report a number that is the value of a property.'),
  enforceConst: flag('Require a variable that names a number to be a `const`.'),
  ignore: option
    .list(option.anyOf(option.number(), option.string()))
    .default([])
    .describe('Numbers that are always allowed. Write a `bigint` as a string, such as `"100n"`.'),
  ignoreArrayIndexes: flag('Allow a valid array index in brackets, as in `row[2]`.'),
  ignoreClassFieldInitialValues: flag('Allow a number as the initial value of a class field.'),
  ignoreDefaultValues: flag('Allow a number as the default of a parameter or in destructuring.'),
  ignoreEnums: flag('Allow a number as the value of an enum member.'),
  ignoreNumericLiteralTypes: flag('Allow a type alias for a number or a union of numbers.'),
  ignoreReadonlyClassProperties: flag('Allow a number as the value of a `readonly` class field.'),
  ignoreTypeIndexes: flag('Allow a number as the index of a type, as in `Parameters<F>[0]`.'),
});
type Settings = ValueOf<typeof settingsOption>;

/** The node above a literal type and the unions, or also intersections, that it is part of. */
function holderOfType(type: TSESTree.Node, combinations: readonly string[]): TSESTree.Node {
  let holder = type.parent!;
  while (combinations.includes(holder.type)) holder = holder.parent!;
  return holder;
}

function isAllowedType(type: TSESTree.TSLiteralType, settings: Settings): boolean {
  if (holderOfType(type, ['TSUnionType']).type === 'TSTypeAliasDeclaration') return settings.ignoreNumericLiteralTypes;
  const isIndex = holderOfType(type, ['TSUnionType', 'TSIntersectionType']).type === 'TSIndexedAccessType';
  return isIndex && settings.ignoreTypeIndexes;
}

function isArrayIndex(value: number | bigint): boolean {
  return Number.isInteger(Number(value)) && value >= 0 && value < MAX_ARRAY_LENGTH;
}

function isConstantMember(node: TSESTree.Node): boolean {
  return node.type === 'TSEnumMember' || (node.type === 'PropertyDefinition' && node.readonly);
}

/** `node` is the number with its sign. */
function isAllowedPlace(node: TSESTree.Node, value: number | bigint, settings: Settings): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'AssignmentExpression':
      return !settings.detectObjects && parent.left.type !== 'Identifier';
    case 'AssignmentPattern':
      return settings.ignoreDefaultValues;
    case 'CallExpression':
      return parent.arguments[1] === node && parseIntRootOf(parent) !== undefined;
    case 'JSXExpressionContainer':
      return true;
    case 'MemberExpression':
      return settings.ignoreArrayIndexes && parent.property === node && isArrayIndex(value);
    case 'Property':
      return !settings.detectObjects;
    case 'PropertyDefinition':
      if (parent.readonly) return settings.ignoreReadonlyClassProperties;
      return settings.ignoreClassFieldInitialValues && parent.value === node;
    case 'TSEnumMember':
      return settings.ignoreEnums;
    case 'TSLiteralType':
      return isAllowedType(parent, settings);
    case 'VariableDeclarator':
      return !settings.enforceConst || parent.parent.kind === 'const';
    default:
      return false;
  }
}

export default defineRule({
  name: 'no-magic-numbers',
  summary: 'Finds numbers that are used without a name.',
  why: 'A bare number does not say what it stands for, nor which other numbers must change with it. Declare it as a constant.',
  examples: {
    bad: ['const gross = net * 1.19;'],
    good: [
      'const VAT_FACTOR = 1.19;\nconst gross = net * VAT_FACTOR;',
      { code: 'const next = page + 1;', options: [{ ignore: [1] }] },
    ],
  },
  presets: { all: true },
  options: [settingsOption],
  checkOptions([{ ignore }]) {
    const invalid = ignore.find((entry) => typeof entry === 'string' && !/^[+-]?(?:0|[1-9]\d*)n$/u.test(entry));
    return invalid === undefined
      ? undefined
      : `"${invalid}" in \`ignore\` is neither a number nor a bigint such as "100n".`;
  },
  messages: {
    magic: 'Nothing says what {{number}} stands for. Declare it as a constant.',
    notConstant: 'The variable that names {{number}} can change. Declare it with `const`.',
  },
  visit({ source, options: [settings], report }) {
    const ignored = settings.ignore.map((entry) => (typeof entry === 'string' ? BigInt(entry.slice(0, -1)) : entry));
    return {
      Literal(literal) {
        if (!isNumberLiteral(literal) && !isBigIntLiteral(literal)) return;
        const { parent } = literal;
        const sign = parent.type === 'UnaryExpression' ? parent.operator : undefined;
        const signed = sign === '-' || sign === '+' ? parent : literal;
        const value = sign === '-' ? -literal.value! : literal.value!;
        if (ignored.includes(value) || isAllowedPlace(signed, value, settings)) return;
        const holder = signed.parent!;
        // In a constant member, a plus is left out of the report.
        const node = sign === '+' && isConstantMember(holder) ? literal : signed;
        const messageId = holder.type === 'VariableDeclarator' ? 'notConstant' : 'magic';
        report({ node, messageId, data: { number: source.textOf(node) } });
      },
    };
  },
});

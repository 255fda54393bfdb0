import { defineRule, option, perType, TypeFlags, type TSESTree, type Type, type Types, type ValueOf } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import { primitiveOf } from '../shared/types/primitive-types.ts';
import { isStringSyntax, isAddition, operandTypeOf } from '../shared/syntax/additions.ts';
import { isArrayOrTuple, selfAndBaseTypesOf } from '../shared/types/type-kinds.ts';
import { MAX_NESTING } from './shared/nesting.ts';

const settingsOption = option.object({
  checkUnknown: option.boolean().default(false).describe('Also report `unknown` and unconstrained type parameters.'),
  ignoredTypeNames: option
    .list(option.string())
    .default(['Error', 'RegExp', 'URL', 'URLSearchParams'])
    .describe('Types that are known to convert well, together with the types that extend them.'),
});

/** How often a value of some type comes out as `[object Object]`. */
type Risk = 'never' | 'sometimes' | 'always';

const CONVERTS_WELL = TypeFlags.Primitive | TypeFlags.Any | TypeFlags.Never;
const CONVERSION_METHODS = ['toString', 'toLocaleString', 'valueOf'];

/** Whether the type has no way to convert itself but those that every object inherits. */
const hasOnlyBaseConversion = perType(async (type, types) => {
  const methodsOf = (owner: Type) => Promise.all(CONVERSION_METHODS.map((name) => types.propertyOf(owner, name)));
  const [methods, inherited] = await Promise.all([methodsOf(type), types.intrinsic('object').then(methodsOf)]);
  const isInherited = methods.every((method, at) => method === inherited[at] || method?.declarations.length === 0);
  return isInherited && !(await types.wellKnownPropertyOf(type, 'toPrimitive'));
});

const namesOf = perType(async (type, types) => {
  const lineage = await selfAndBaseTypesOf(type, types);
  const symbols = await Promise.all(lineage.flatMap((member) => [types.aliasOf(member), types.symbolOf(member)]));
  return symbols.flatMap((symbol) => symbol?.name ?? []);
});

class Judge {
  constructor(
    private readonly types: Types,
    private readonly settings: ValueOf<typeof settingsOption>,
  ) {}

  /** `within` holds the types that are being judged, since the type of an array's items can lead back to them. */
  async conversionRisk(type: Type, within: readonly Type[] = []): Promise<Risk> {
    const { types, settings } = this;
    if (type.is(CONVERTS_WELL) || within.includes(type)) return 'never';
    if (type.is(TypeFlags.TypeParameter | TypeFlags.Unknown)) {
      const constraint = await types.baseConstraintOf(type);
      if (constraint && constraint !== type) return this.conversionRisk(constraint, within);
      return settings.checkUnknown ? 'sometimes' : 'never';
    }
    const [names, isList] = await Promise.all([namesOf(type, types), isArrayOrTuple(type, types)]);
    if (names.some((name) => settings.ignoredTypeNames.includes(name))) return 'never';
    if (type.is(TypeFlags.UnionOrIntersection))
      return this.#combine(type, (part) => this.conversionRisk(part, [...within, type]));
    if (isList) return this.joinRisk(type, within);
    return (await hasOnlyBaseConversion(type, types)) ? 'always' : 'never';
  }

  async joinRisk(type: Type, within: readonly Type[] = []): Promise<Risk> {
    const { types } = this;
    if (type.is(TypeFlags.UnionOrIntersection)) return this.#combine(type, (part) => this.joinRisk(part, within));
    if (within.length > MAX_NESTING || !(await isArrayOrTuple(type, types))) return 'never';
    const items = await types.typeArgumentsOf(type);
    const risks = await Promise.all(items.map((item) => this.conversionRisk(item, [...within, type])));
    return (['always', 'sometimes'] as const).find((risk) => risks.includes(risk)) ?? 'never';
  }

  async #combine(type: Type, riskOf: (part: Type) => Promise<Risk>): Promise<Risk> {
    if (type.is(TypeFlags.Intersection)) {
      const risks = await Promise.all((await this.types.intersectionMembers(type)).map(riskOf));
      return risks.includes('never') ? 'never' : 'always';
    }
    const risks = await Promise.all((await this.types.unionMembers(type)).map(riskOf));
    return risks.reduce((all, risk) => (all === risk ? all : 'sometimes'));
  }
}

function isPlainlyFine(node: TSESTree.Node): boolean {
  return node.type === 'Literal' || isStringSyntax(node) || isAddition(node);
}

export default defineRule({
  name: 'no-base-to-string',
  summary: 'Finds values that are turned into the string `[object Object]`.',
  why: 'An object with no `toString` of its own becomes `[object Object]` in a template, a concatenation, `String()` or `join()`, which tells the reader nothing. Pick a property, serialize the object, or give it a `toString` method.',
  examples: {
    bad: ['const point = { x: 1 };\nconst label = `At ${point}`;', "[{ x: 1 }].join(', ');"],
    good: ['const point = { x: 1 };\nconst label = `At ${JSON.stringify(point)}`;'],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [settingsOption],
  messages: {
    value: 'This value {{verb}} become `[object Object]`. Use one of its properties, or serialize it.',
    items: 'Items of this array {{verb}} become `[object Object]`. Map them to strings before joining them.',
  },
  visit({ scopes, types, options, report }) {
    const judge = new Judge(types, options[0]);

    function reportRisk(node: TSESTree.Node, messageId: 'value' | 'items', risk: Risk): void {
      if (risk !== 'never') report({ node, messageId, data: { verb: risk === 'always' ? 'will' : 'may' } });
    }

    async function riskOfValue(node: TSESTree.Node): Promise<Risk> {
      return isPlainlyFine(node) ? 'never' : judge.conversionRisk(await types.of(node));
    }

    async function checkValue(node: TSESTree.Node): Promise<void> {
      reportRisk(node, 'value', await riskOfValue(node));
    }

    async function checkOperand(operand: TSESTree.Node, other: TSESTree.Node): Promise<void> {
      const risk = await riskOfValue(operand);
      if (risk === 'never') return;
      if ((await primitiveOf(await operandTypeOf(other, types), types)) === 'string')
        reportRisk(operand, 'value', risk);
    }

    async function checkSum({ left, right }: TSESTree.BinaryExpression | TSESTree.AssignmentExpression): Promise<void> {
      await Promise.all([checkOperand(left, right), checkOperand(right, left)]);
    }

    async function checkStringCall(callee: TSESTree.Identifier, argument: TSESTree.Node): Promise<void> {
      const risk = await riskOfValue(argument);
      if (risk !== 'never' && scopes.isGlobal(callee)) reportRisk(argument, 'value', risk);
    }

    async function checkJoin(array: TSESTree.Node): Promise<void> {
      reportRisk(array, 'items', await judge.joinRisk(await types.constrainedOf(array)));
    }

    return {
      BinaryExpression: (node) => (node.operator === '+' ? checkSum(node) : undefined),
      AssignmentExpression: (node) => (node.operator === '+=' ? checkSum(node) : undefined),
      async TemplateLiteral({ parent, expressions }) {
        if (parent.type !== 'TaggedTemplateExpression') await Promise.all(expressions.map(checkValue));
      },
      CallExpression({ callee, arguments: [argument] }) {
        if (callee.type === 'Identifier' && callee.name === 'String') {
          return argument && argument.type !== 'SpreadElement' ? checkStringCall(callee, argument) : undefined;
        }
        if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
        const method = getPropertyName(callee);
        if (method === 'join') return checkJoin(callee.object);
        return method === 'toString' || method === 'toLocaleString' ? checkValue(callee.object) : undefined;
      },
    };
  },
});

import { perType, TypeFlags, type TSESTree, type Type, type Types, type Visitors } from 'tslint-ng';
import { everyOf, filterOf, someOf } from '../../shared/concurrency.ts';
import { isPlainData } from '../../shared/syntax/possible-values.ts';
import type { FlagUnions, RuleContext } from './options.ts';

const isAlwaysThenable = perType(async (type, types) => {
  const apparent = await types.apparent(type);
  // One member that is not a promise settles it, and a primitive one needs no question.
  if (await types.includes(apparent, TypeFlags.Primitive)) return false;
  const [first] = await types.unionMembers(apparent);
  return (await types.mayBeThenable(first!)) && types.every(apparent, (member) => types.mayBeThenable(member));
});

/** Whether the type is a promise, or `T | Promise<T>`. */
async function isValueOrItsPromise(type: Type, types: Types): Promise<boolean> {
  const members = await types.unionMembers(await types.constrained(type));
  const promises = await filterOf(members, (member) => types.mayBeThenable(member));
  const plain = members.filter((member) => !promises.includes(member));
  if (plain.length === 0) return true;
  const settled = promises.map(async (promise) => types.unionMembers((await types.awaited(promise)) ?? promise));
  const promised = (await Promise.all(settled)).flat();
  const hasEqualIn = (others: readonly Type[]) => (one: Type) =>
    someOf(others, async (other) => (await types.isAssignable(one, other)) && types.isAssignable(other, one));
  return (await everyOf(plain, hasEqualIn(promised))) && everyOf(promised, hasEqualIn(plain));
}

const TESTS: Record<FlagUnions, (type: Type, types: Types) => Promise<boolean>> = {
  all: (type, types) => types.mayBeThenable(type),
  none: isAlwaysThenable,
  strict: perType(isValueOrItsPromise),
};

export function visitConditions({ types, report }: RuleContext, flagUnions: FlagUnions): Visitors {
  /** The logical expressions whose own result is tested, so that both of their operands are. */
  const tested = new Set<TSESTree.Node>();

  async function checkValue(node: TSESTree.Node): Promise<void> {
    const type = await types.of(node);
    if (type.is(TypeFlags.Primitive | TypeFlags.AnyOrUnknown)) return;
    if (await TESTS[flagUnions](type, types)) report({ node, messageId: 'condition' });
  }

  function checkTest(node: TSESTree.Node | null): Promise<void> | undefined {
    if (node?.type !== 'LogicalExpression') return node && !isPlainData(node) ? checkValue(node) : undefined;
    tested.add(node);
    return undefined;
  }

  return {
    'ConditionalExpression, DoWhileStatement, ForStatement, IfStatement, WhileStatement': (node: {
      test: TSESTree.Node | null;
    }) => checkTest(node.test),
    UnaryExpression: ({ operator, argument }) => (operator === '!' ? checkTest(argument) : undefined),
    async LogicalExpression(node) {
      if (tested.has(node)) await Promise.all([checkTest(node.left), checkTest(node.right)]);
      else if (node.operator !== '??' && node.left.type !== 'LogicalExpression') await checkTest(node.left);
    },
  };
}

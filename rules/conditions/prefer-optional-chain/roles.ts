import { TypeFlags, type Type, type Types } from 'tslint-ng';
import { isInequality, isStrict } from '../shared/nullish-comparison.ts';
import { depthOf, type Operand } from './operands.ts';
import type { ChainOptions } from './options.ts';

/** An operand with what its types allow it to be. */
export type Step = Operand & {
  /** It stops the chain for a nullish subject, as a `?.` after the subject would. */
  isGuard: boolean;
  /** It stops the chain for the `undefined` that a `?.` before it would give. */
  canEnd: boolean;
};

export function withRoles(stretch: readonly Operand[], options: ChainOptions, types: Types): Promise<Step[]> {
  return Promise.all(
    stretch.map(async (operand, index): Promise<Step> => {
      switch (operand.kind) {
        case 'truthy': {
          const isGuard = !operand.isLast && (await isCheckedType(await types.of(operand.subject), options, types));
          return { ...operand, isGuard, canEnd: isGuard || operand.isLast };
        }
        case 'nullish': {
          const missed = missedBy(stretch, index);
          const isGuard =
            missed === 0 || !(await types.includes(await types.of(operand.subject), missed | TypeFlags.AnyOrUnknown));
          return { ...operand, isGuard, canEnd: (operand.detects & TypeFlags.Undefined) !== 0 };
        }
        case 'comparison':
          return { ...operand, isGuard: false, canEnd: await stopsAtUndefined(operand, types) };
      }
    }),
  );
}

/** The nullish value that a strict comparison lets through, unless its neighbour compares with that one. */
export function missedBy(operands: readonly Operand[], index: number): number {
  const operand = operands[index]!;
  const missed = operand.kind === 'nullish' ? TypeFlags.Nullable & ~operand.detects : 0;
  const makesUp = (other: Operand | undefined): boolean =>
    other?.kind === 'nullish' && other.detects === missed && depthOf(other) === depthOf(operand);
  return makesUp(operands[index - 1]) || makesUp(operands[index + 1]) ? 0 : missed;
}

/** A type that names a falsy value, as `0 | Node` does, shows that the test is about more than being nullish. */
async function isCheckedType(type: Type, options: ChainOptions, types: Types): Promise<boolean> {
  const checked =
    TypeFlags.Nullable |
    TypeFlags.Object |
    (options.checkAny ? TypeFlags.Any : 0) |
    (options.checkUnknown ? TypeFlags.Unknown : 0) |
    (options.checkString ? TypeFlags.StringLike : 0) |
    (options.checkNumber ? TypeFlags.NumberLike : 0) |
    (options.checkBoolean ? TypeFlags.BooleanLike : 0) |
    (options.checkBigInt ? TypeFlags.BigIntLike : 0);
  const isChecked = (part: Type): boolean => part.is(checked) && (part.value === undefined || Boolean(part.value));
  return types.every(type, async (member) => (await types.intersectionMembers(member)).every(isChecked));
}

async function stopsAtUndefined({ node, other }: Operand & { kind: 'comparison' }, types: Types): Promise<boolean> {
  const equalToUndefined = isStrict(node) ? TypeFlags.Undefined : TypeFlags.Nullable;
  const isInOr = node.parent.type === 'LogicalExpression' && node.parent.operator === '||';
  const type = await types.constrainedOf(other);
  if (isInequality(node) !== isInOr) return types.every(type, (member) => member.is(equalToUndefined));
  const unsure = TypeFlags.AnyOrUnknown | TypeFlags.Void | TypeFlags.TypeVariable;
  return !(await types.includes(type, equalToUndefined | unsure));
}

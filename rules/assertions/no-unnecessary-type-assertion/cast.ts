import { TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isFunction, isTypeAssertion } from 'tslint-ng/ast';
import { isConstAssertion, type Assertion } from '../../shared/assertions.ts';
import type { TypedFileContext } from '../../shared/contexts.ts';
import { isWidening } from '../shared/freshness.ts';
import { isShapedByContext } from '../shared/shaping.ts';
import { areEquivalent, involvesAny } from './equivalence.ts';
import type { Finding } from './finding.ts';
import { choosesUnionMember, endsInDeclaredType, narrowsReceiver, receiverOf } from './receiver.ts';
import { fateOf } from './widening.ts';

/** Also says which operand can stand in the assertion's place. */
type CastFinding = Finding & { operand: TSESTree.Expression };

function innermostOperandOf(node: Assertion): TSESTree.Expression {
  let operand = node.expression;
  while (isTypeAssertion(operand) && !isConstAssertion(operand)) operand = operand.expression;
  return operand;
}

/** On these literals an assertion serves as an annotation, since they have no type but what they hold so far. */
function isOpenLiteral(node: TSESTree.Node): boolean {
  if (node.type === 'ObjectExpression') return node.properties.length === 0;
  return node.type === 'ArrayExpression' || node.type === 'ClassExpression' || isFunction(node);
}

/** Whether a declared type would give the operand the same context as the assertion does. */
async function isExpectedAnyway(node: Assertion, types: Types): Promise<boolean> {
  const [expected, asserted] = await Promise.all([types.contextualTypeOf(node), types.of(node)]);
  return expected === asserted && !isTypeAssertion(node.parent) && endsInDeclaredType(node, types);
}

async function judgeUnchanged(
  node: Assertion,
  operand: TSESTree.Expression,
  file: TypedFileContext,
): Promise<Finding | undefined> {
  const { types } = file;
  const [own, asserted] = await Promise.all([types.of(operand), types.of(node)]);
  if (operand === node.expression ? isOpenLiteral(operand) : asserted.is(TypeFlags.Any)) return undefined;
  if (!(await areEquivalent(own, asserted, types))) return undefined;
  if (await isShapedByContext(operand, types)) {
    return (await isExpectedAnyway(node, types)) ? { messageId: 'unchanged', isSafeToRemove: true } : undefined;
  }
  const fate = (await isWidening(operand, types)) ? await fateOf(node, file) : 'kept';
  return fate === 'widens' ? undefined : { messageId: 'unchanged', isSafeToRemove: fate === 'kept' };
}

async function fitsUnaided(operand: TSESTree.Node, expected: Type, types: Types): Promise<boolean> {
  const own = await types.of(operand);
  return (await types.isAssignable(own, expected)) && !(await involvesAny(own, types));
}

async function judgeAccepted(
  node: Assertion,
  operand: TSESTree.Expression,
  types: Types,
): Promise<Finding | undefined> {
  const expected = await receiverOf(node, types);
  if (!expected || !(await fitsUnaided(operand, expected, types))) return undefined;
  if (!(await endsInDeclaredType(node, types))) return undefined;
  const [own, asserted] = await Promise.all([types.of(operand), types.of(node)]);
  const narrows = narrowsReceiver(node, expected);
  // `let user: User | null = null as User | null` is how that narrowing is turned off.
  if (narrows && own.is(TypeFlags.Primitive) && asserted.is(TypeFlags.Union)) return undefined;
  // The operand's type was worked out with the assertion as its context, and the receiver may give it another.
  const doubts = await Promise.all([isShapedByContext(operand, types), choosesUnionMember(node, expected, types)]);
  return { messageId: 'accepted', isSafeToRemove: !narrows && !doubts.includes(true) };
}

export async function judgeCast(node: Assertion, file: TypedFileContext): Promise<CastFinding | undefined> {
  const operands = [...new Set([innermostOperandOf(node), node.expression])];
  const judgements = operands.flatMap((operand) =>
    [judgeUnchanged(node, operand, file), judgeAccepted(node, operand, file.types)].map(async (judgement) => {
      const finding = await judgement;
      return finding && { ...finding, operand };
    }),
  );
  const findings = (await Promise.all(judgements)).filter((finding) => finding !== undefined);
  return findings.find(({ isSafeToRemove }) => isSafeToRemove) ?? findings[0];
}

/** `as const` on a literal can only be unnecessary in the way that the literal's own type would be. */
export async function judgeConstAssertion(node: Assertion, file: TypedFileContext): Promise<CastFinding | undefined> {
  const { expression: operand } = node;
  if (operand.type === 'TemplateLiteral' && operand.expressions.length > 0) return undefined;
  if (!(await file.types.of(node)).is(TypeFlags.Literal)) return undefined;
  const finding = await judgeUnchanged(node, operand, file);
  return finding && { ...finding, operand };
}

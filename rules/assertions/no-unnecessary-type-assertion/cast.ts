import { TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isFunction, isTypeAssertion } from 'tslint-ng/ast';
import { isConstAssertion, type Assertion } from '../../shared/syntax/assertions.ts';
import type { TypedFileContext } from '../../shared/contexts.ts';
import { isArgument } from '../../shared/syntax/passed-values.ts';
import { isWidening } from '../shared/literal-widening.ts';
import { inferredArgumentsOf, widensArgument } from '../shared/inference.ts';
import { isTypedByContext } from '../shared/contextual-typing.ts';
import { involvesAny } from './components.ts';
import { areEquivalent, differInTypeParameters } from './equivalence.ts';
import type { Finding } from './finding.ts';
import { choosesUnionMember, endsInDeclaredType, endsInDictatedCall, narrowsReceiver, receiverOf } from './receiver.ts';
import { needsUnrolling } from './recursion.ts';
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

/** Whether the operand is a call that takes all its type arguments from what is expected of it. */
async function followsExpectation(operand: TSESTree.Node, types: Types): Promise<boolean> {
  if (operand.type !== 'CallExpression' && operand.type !== 'NewExpression') return false;
  const inferred = await inferredArgumentsOf(operand, types);
  return inferred.length > 0 && inferred.every(({ inferredFrom }) => inferredFrom.length === 0);
}

/** An operand that has its type from the assertion can do without it where a declared type gives the same context. */
async function judgeTypedByContext(
  node: Assertion,
  operand: TSESTree.Node,
  types: Types,
): Promise<Finding | undefined> {
  const [expected, asserted] = await Promise.all([types.contextualTypeOf(node), types.of(node)]);
  if (!expected || isTypeAssertion(node.parent)) return undefined;
  const isSame = expected === asserted;
  // A generic function has type parameters of its own, and the signature that it implements has theirs.
  if (!isSame && !(await differInTypeParameters(expected, asserted, types))) return undefined;
  const isDeclared = await endsInDeclaredType(node, types);
  if (isSame && isDeclared) return { messageId: 'unchanged', isSafeToRemove: true };
  if (!(await followsExpectation(operand, types))) return undefined;
  const isInferred = isDeclared || (isSame && (await endsInDictatedCall(node, types)));
  return isInferred ? { messageId: 'inferred', isSafeToRemove: false } : undefined;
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
  if (await isTypedByContext(operand, types)) return judgeTypedByContext(node, operand, types);
  const fate = (await isWidening(operand, types)) ? await fateOf(node, file) : 'kept';
  return fate === 'widens' ? undefined : { messageId: 'unchanged', isSafeToRemove: fate === 'kept' };
}

async function fitsUnaided(operand: TSESTree.Node, expected: Type, types: Types): Promise<boolean> {
  const own = await types.of(operand);
  if ((await involvesAny(own, types)) || (await needsUnrolling(operand, expected, types))) return false;
  return types.isAssignable(own, expected);
}

/** `box(0 as number)` does by hand what inference does to a literal argument. */
async function judgeWidened(node: Assertion, operand: TSESTree.Node, types: Types): Promise<Finding | undefined> {
  if (operand.type !== 'Literal' || !isArgument(node)) return undefined;
  const [own, asserted] = await Promise.all([types.of(operand), types.of(node)]);
  if (!own.is(TypeFlags.Literal) || (await types.baseOfLiteral(own)) !== asserted) return undefined;
  const isWidened = await widensArgument(node.parent, node, types);
  return isWidened ? { messageId: 'inferred', isSafeToRemove: false } : undefined;
}

async function judgeAccepted(
  node: Assertion,
  operand: TSESTree.Expression,
  types: Types,
): Promise<Finding | undefined> {
  const expected = await receiverOf(node, types);
  if (!expected || !(await fitsUnaided(operand, expected, types))) return undefined;
  if (!(await endsInDeclaredType(node, types))) return judgeWidened(node, operand, types);
  const [own, asserted] = await Promise.all([types.of(operand), types.of(node)]);
  const narrows = narrowsReceiver(node, expected);
  // `let user: User | null = null as User | null` is how that narrowing is turned off.
  if (narrows && own.is(TypeFlags.Primitive) && asserted.is(TypeFlags.Union)) return undefined;
  // The operand's type was worked out with the assertion as its context, and the receiver may give it another.
  const doubts = await Promise.all([isTypedByContext(operand, types), choosesUnionMember(node, expected, types)]);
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

import { perType, TypeFlags, type TSESTree, type Types, type TypeSymbol } from 'tslint-ng';
import { canRepeatEvaluation, isCallee, isDeleted, isInAmbientContext, skipChain, walk } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import type { TypedFileContext } from '../../shared/contexts.ts';
import { propertiesRead } from '../../shared/types/member-reads.ts';
import { areFalsyValuesAlike } from '../shared/boolean-context.ts';
import { probedNameOf } from './operands.ts';
import { missedBy, type Step } from './roles.ts';
import type { Run } from './runs.ts';
import { isTypeEvidence, isTypeEvidenceUnlessNullish } from '../../shared/evidence/index.ts';
import { acceptsPrimitive } from '../../shared/types/primitive-types.ts';

/** Whether the optional chain has the type, the value and the effects of the run that it replaces. */
export async function keepsBehaviour(
  run: Run,
  chain: TSESTree.LogicalExpression,
  file: TypedFileContext,
): Promise<boolean> {
  const { guards, end } = run;
  if (isUsedAsReference(chain) || !(await keepsType(run, chain, file.types))) return false;
  const valueMatters = chain.operator === '&&' && !areFalsyValuesAlike(chain);
  if (valueMatters && skipChain(end.node).type === 'TSNonNullExpression') return false;
  const verdicts = await Promise.all([
    canReadOnce(guards.at(-1)!.subject, file),
    ...guards.map((guard, index) => stopsForNullishAlone(guard, missedBy(run.steps, index), file)),
    ...(valueMatters ? guards.map((guard) => stopsWithSameValue(guard, end, file)) : []),
  ]);
  return !verdicts.includes(false);
}

/** In `a && a.id === ids[0]`, a missing item would equal the `undefined` of `a?.id`, and turn the outcome round. */
export async function mayInvertOutcome({ end }: Run, file: TypedFileContext): Promise<boolean> {
  return end.kind === 'comparison' && !(await isTypeEvidence(end.other, file));
}

/** `(a?.b)()` passes `this`, and `delete a?.b` deletes, where `a && a.b` is only a value. */
function isUsedAsReference(chain: TSESTree.Node): boolean {
  return isCallee(chain) || isDeleted(chain);
}

/** The result must already allow for `undefined`, and an end that is no guard may narrow the chain differently. */
async function keepsType({ guards, end }: Run, chain: TSESTree.LogicalExpression, types: Types): Promise<boolean> {
  if (end.kind !== 'truthy') return end.isGuard;
  if (chain.operator === '||') return true;
  return someOf(
    [...guards, end].filter(({ kind }) => kind === 'truthy'),
    async ({ subject }) => types.includes(await types.of(subject), TypeFlags.Undefined | TypeFlags.AnyOrUnknown),
  );
}

/** The run evaluates a guard's subject again for each operand, and the optional chain only once. */
async function canReadOnce(subject: TSESTree.Node, file: TypedFileContext): Promise<boolean> {
  if (!canRepeatEvaluation(subject, { assumePureGetters: true })) return false;
  const reads = [...walk(subject)].filter((node) => node.type === 'MemberExpression');
  return !(await someOf(reads, (read) => mayRunGetter(read, file)));
}

async function stopsForNullishAlone(guard: Step, missed: number, file: TypedFileContext): Promise<boolean> {
  const { scopes, source, types } = file;
  if (guard.kind === 'truthy') {
    const mayBeFalsy = await mayBeFalsyPrimitive(await types.constrainedOf(guard.subject), types);
    return !mayBeFalsy && isTypeEvidenceUnlessNullish(guard.subject, file);
  }
  const name = probedNameOf(guard);
  const definitions = (name && scopes.referenceOf(name)?.resolved?.defs) ?? [];
  if (definitions.some(({ node }) => isInAmbientContext(node, source))) return false;
  if (missed === 0) return true;

  return !(await mayHold(guard, missed, file));
}

/** A bare guard gives its subject and a comparison gives `false`. The optional chain gives what its end does. */
async function stopsWithSameValue(guard: Step, end: Step, file: TypedFileContext): Promise<boolean> {
  if (guard.kind !== end.kind) return false;
  return guard.kind !== 'truthy' || !(await mayHold(guard, TypeFlags.Null, file));
}

/** Looks past a `!`, which only hides the value from the compiler. */
async function mayHold({ path }: Step, nullish: number, file: TypedFileContext): Promise<boolean> {
  const { types } = file;
  const value = path.accesses.at(-1) ?? path.root;
  if (!(await isTypeEvidence(value, file))) return true;
  const type = await types.constrainedOf(value);
  return types.includes(type, nullish | TypeFlags.AnyOrUnknown | TypeFlags.Void | TypeFlags.TypeVariable);
}

/** Also true for an object type that a primitive fits, such as `{}` or `{ length: number }`. */
const mayBeFalsyPrimitive = perType((type, types) =>
  types.some(type, async (member) => {
    if (member.is(TypeFlags.Nullable)) return false;
    const primitive = (await types.intersectionMembers(member)).find((part) => part.is(TypeFlags.Primitive));
    if (primitive) return !primitive.value;
    return acceptsPrimitive(member, types);
  }),
);

/** Whether the read can run a getter, going by the declared types. Of `any`, nothing is known. */
async function mayRunGetter(member: TSESTree.MemberExpression, file: TypedFileContext): Promise<boolean> {
  const { types } = file;
  if (!(await isTypeEvidenceUnlessNullish(member.object, file))) return true;
  const [owner, properties] = await Promise.all([types.constrainedOf(member.object), propertiesRead(member, types)]);
  const isGetter = (property: TypeSymbol | undefined): boolean =>
    property?.declarations.some(({ kind }) => kind === 'GetAccessor') ?? false;
  return owner.is(TypeFlags.AnyOrUnknown) || properties.some(isGetter);
}

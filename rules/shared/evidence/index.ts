// The one judge of whether a type says what a value is at run time. Every fix that rests on a type asks here.
// It follows the value back through the file, and gives up wherever the compiler did not enforce the type.
import { TypeFlags, type TSESTree } from 'tslint-ng';
import { getOrCreate } from '../collections.ts';
import type { TypedFileContext } from '../contexts.ts';
import { premisesOfCall, premisesOfVoid } from './calls.ts';
import { claimsOn, type Aspect, type Claim, type Premises } from './claims.ts';
import { premisesOfExpression } from './expressions.ts';
import { premisesOfMember } from './members.ts';
import { isChecked } from './unchecked-code.ts';
import { premisesOfVariable } from './variables.ts';

/** A value with more origins than this is not worth following, and counts as unknown. */
const MAX_NODES = 200;

/** Whether the expression surely has a value of its type. */
export function isTypeEvidence(node: TSESTree.Node, file: TypedFileContext): Promise<boolean> {
  return holds({ node, aspect: 'value' }, file);
}

/** Whether it has a value of its type or else a nullish one. Enough for a fix that treats nullish values as before. */
export function isTypeEvidenceUnlessNullish(node: TSESTree.Node, file: TypedFileContext): Promise<boolean> {
  return holds({ node, aspect: 'unless-nullish' }, file);
}

async function holds(first: Claim, file: TypedFileContext): Promise<boolean> {
  const seen = new Map<TSESTree.Node, Set<Aspect>>();
  const isNew = ({ node, aspect }: Claim): boolean => {
    const aspects = getOrCreate(seen, node, () => new Set());
    return aspects.size < aspects.add(aspect).size;
  };
  for (let claims = [first].filter(isNew); claims.length > 0;) {
    if (seen.size > MAX_NODES) return false;
    const premises = await Promise.all(claims.map((claim) => premisesOf(claim, file)));
    if (!premises.every((each) => each !== false)) return false;
    claims = premises.flat().filter(isNew);
  }
  return true;
}

async function premisesOf({ node, aspect }: Claim, file: TypedFileContext): Promise<Premises> {
  const { types, compilerOptions } = file;
  if (aspect === 'value' && !compilerOptions.strictNullChecks) return false;
  if (node.type === 'SpreadElement') return claimsOn([node.argument], 'contents');
  const type = await types.constrainedOf(node);
  if (type.is(TypeFlags.Any)) return false;
  const direct = await premisesOfExpression(node, aspect, file);
  if (direct !== undefined) return direct;
  if (await types.includes(type, TypeFlags.Void)) return premisesOfVoid(node, file);
  if (node.type === 'AwaitExpression') return claimsOn([node.argument], aspect, 'contents');
  // What the type admits already is no surprise.
  const needed = aspect === 'value' && (await types.includes(type, TypeFlags.Undefined)) ? 'unless-nullish' : aspect;
  switch (node.type) {
    case 'Identifier':
      return premisesOfVariable(node, needed, file);
    case 'MemberExpression':
      return premisesOfMember(node, needed, file);
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return premisesOfCall(node, needed, file);
    default:
      return isChecked(node, file) && [];
  }
}

import { TypeFlags, type Scopes, type Source, type TSESTree } from 'tslint-ng';
import { isStringLiteral, isUnary } from 'tslint-ng/ast';
import { isAccessOrCall } from '../../shared/syntax/access-chains.ts';
import { isNegation } from '../shared/boolean-context.ts';
import { operandsOf } from '../shared/logical-operands.ts';
import { isEquality, isInequality, readNullishComparison } from '../shared/nullish-comparison.ts';
import type { Equality, NullishComparison } from '../shared/nullish-comparison.ts';
import { isRepeatable, pathOf, startsWith, type AccessPath } from './access-path.ts';

/** What an operand asks of its subject. In an `||` chain, each form is negated. */
type Check = { subject: TSESTree.Expression } & (
  | { kind: 'truthy'; node: TSESTree.Expression }
  | { kind: 'nullish'; node: TSESTree.Expression; detects: number }
  | { kind: 'comparison'; node: Equality; other: TSESTree.Expression }
);

export type Operand = Check & { path: AccessPath; isLast: boolean };

/** Splits a chain into stretches in which each operand goes on from the subject of the one before. Asks for no types. */
export function stretchesOf(chain: TSESTree.LogicalExpression, source: Source, scopes: Scopes): Operand[][] {
  const nodes = operandsOf(chain, chain.operator);
  const stretches: Operand[][] = [];
  let previous: Operand | undefined;
  for (const node of nodes) {
    const check = readCheck(node, chain.operator === '||', scopes) ?? readComparison(node, previous, source);
    const operand = check && toOperand(check, node === nodes.at(-1));
    if (operand && previous && continues(operand.path, previous, source)) stretches.at(-1)!.push(operand);
    else if (operand) stretches.push([operand]);
    previous = operand;
  }
  return stretches.filter((stretch) => depthOf(stretch.at(-1)!) > depthOf(stretch[0]!));
}

export function depthOf({ path }: Operand): number {
  return path.accesses.length;
}

/** The operand of a `typeof` comparison that is a bare name, which may not exist when the code runs. */
export function probedNameOf({ subject }: Check): TSESTree.Identifier | undefined {
  return isUnary(subject.parent, 'typeof') && subject.type === 'Identifier' ? subject : undefined;
}

function continues(path: AccessPath, previous: Operand, source: Source): boolean {
  return startsWith(path, previous.path, source) && isRepeatable(previous.subject);
}

function toOperand(check: Check, isLast: boolean): Operand | undefined {
  const path = pathOf(check.subject);
  const { root, accesses } = path;
  if (accesses.length === 0 && root.type !== 'Identifier' && root.type !== 'MetaProperty') return undefined;
  // TypeScript allows no private name in an optional chain.
  if (accesses.some((access) => access.type === 'MemberExpression' && access.property.type === 'PrivateIdentifier')) {
    return undefined;
  }
  return { ...check, path, isLast };
}

function readCheck(node: TSESTree.Expression, isOr: boolean, scopes: Scopes): Check | undefined {
  if (!isEquality(node)) {
    if (!isOr) return { kind: 'truthy', node, subject: node };
    return isNegation(node) ? { kind: 'truthy', node, subject: node.argument } : undefined;
  }
  const comparison = readNullishComparison(node) ?? readTypeofComparison(node);
  if (!comparison || comparison.isNegated === isOr) return undefined;
  const check: Check = { kind: 'nullish', node, subject: comparison.subject, detects: comparison.detects };
  // `typeof` is the only safe way to look at a global that may not exist.
  const name = probedNameOf(check);
  return name && scopes.isGlobal(name) ? undefined : check;
}

function readTypeofComparison(node: Equality): NullishComparison | undefined {
  const [query, text] = isStringLiteral(node.right) ? [node.left, node.right] : [node.right, node.left];
  if (!isUnary(query, 'typeof')) return undefined;
  if (!isStringLiteral(text) || text.value !== 'undefined') return undefined;
  return { subject: query.argument, detects: TypeFlags.Undefined, isNegated: isInequality(node) };
}

function readComparison(node: TSESTree.Expression, previous: Operand | undefined, source: Source): Check | undefined {
  if (!previous || !isEquality(node)) return undefined;
  const subject = [node.left, node.right].find(
    (side) => isAccessOrCall(side) && continues(pathOf(side), previous, source),
  );
  return subject && { kind: 'comparison', node, subject, other: subject === node.left ? node.right : node.left };
}

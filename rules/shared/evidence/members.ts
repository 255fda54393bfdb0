import type { Declaration, TSESTree } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';
import { someOf } from '../concurrency.ts';
import type { TypedFileContext } from '../contexts.ts';
import { writesToKeyOf } from '../syntax/member-writes.ts';
import { returnedExpressionsOf } from '../syntax/possible-values.ts';
import { propertiesRead } from '../types/member-reads.ts';
import { typeWithoutStaleNarrowing } from '../types/stale-narrowing.ts';
import { allOf, claimsOn, type Aspect, type Premises } from './claims.ts';
import { areGuessedElsewhere, isChecked } from './unchecked-code.ts';
import { premisesOfTarget } from './variables.ts';

/** A member has its type if it is declared, its object has its own type, and so has all that the file writes to it. */
export async function premisesOfMember(
  node: TSESTree.MemberExpression,
  aspect: Aspect,
  file: TypedFileContext,
): Promise<Premises> {
  const { types, source, compilerOptions } = file;
  const properties = await propertiesRead(node, types);
  const declarations = properties.flatMap((property) => property?.declarations ?? []);
  if (!isChecked(node, file) || areGuessedElsewhere(declarations, file)) return false;
  if (aspect === 'value') {
    if (properties.includes(undefined) && compilerOptions['noUncheckedIndexedAccess'] !== true) return false;
    if (await someOf(declarations, (declaration) => mayBeUnassigned(declaration, file))) return false;
  }
  if ((await typeWithoutStaleNarrowing(node, file)) !== (await types.of(node))) return false;
  return allOf([
    claimsOn([node.object], 'contents'),
    claimsOn(aspect === 'value' && node.computed ? [node.property] : [], 'value'),
    claimsOn(
      declarations.flatMap((declaration) => valuesDeclaredBy(types.nodeOf(declaration))),
      aspect,
    ),
    ...(await Promise.all(writesToKeyOf(node, source).map((write) => premisesOfTarget(write, aspect, file)))),
  ]);
}

/** A field with no initial value, where the compiler does not see to it that the constructor gives it one. */
async function mayBeUnassigned(
  declaration: Declaration,
  { types, compilerOptions }: TypedFileContext,
): Promise<boolean> {
  if (declaration.kind !== 'PropertyDeclaration' || declaration.file.endsWith('.d.ts')) return false;
  const field = await types.syntaxOf(declaration);
  if (field.child('initializer')) return false;
  const isExempt = field.hasModifier('StaticKeyword') || field.hasModifier('DeclareKeyword');
  return (
    isExempt || field.child('postfixToken') !== undefined || compilerOptions['strictPropertyInitialization'] === false
  );
}

/** A field's initial value, or what a getter returns. */
function valuesDeclaredBy(member: TSESTree.Node | undefined): TSESTree.Node[] {
  if (!member || !('key' in member) || !('value' in member) || !member.value) return [];
  if (!('kind' in member) || member.kind === 'init') return [member.value];
  return member.kind === 'get' && isFunction(member.value) ? returnedExpressionsOf(member.value) : [];
}

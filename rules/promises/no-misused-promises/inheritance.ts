import type { TSESTree, Visitors } from 'tslint-ng';
import { getPropertyName, isClassMethod } from 'tslint-ng/ast';
import { filterOf } from '../../shared/concurrency.ts';
import { heritageOf } from '../../shared/types/expected-types.ts';
import { isPlainDataType, mayBeFunction, returnedExpressionsOf } from '../../shared/syntax/possible-values.ts';
import { expectVoid, returnsThenable } from './functions.ts';
import type { RuleContext } from './options.ts';

type Heir = TSESTree.ClassDeclaration | TSESTree.ClassExpression | TSESTree.TSInterfaceDeclaration;
type Member = TSESTree.ClassElement | TSESTree.TypeElement;

function hasHeritage(node: Heir): boolean {
  if (node.type === 'TSInterfaceDeclaration') return node.extends.length > 0;
  return node.superClass !== null || node.implements.length > 0;
}

/** False where the syntax shows that the member is no instance method that returns a promise. */
function mayReturnPromise(member: Member): boolean {
  if (!('key' in member) || member.static) return false;
  if (member.type === 'TSMethodSignature') return !isPlain(member.returnType);
  if (!isClassMethod(member)) {
    if (member.typeAnnotation) return !isPlain(member.typeAnnotation);
    return 'value' in member && member.value !== null && mayBeFunction(member.value);
  }
  const { kind, value } = member;
  if (kind === 'constructor') return false;
  if (value.returnType || !value.body) return !isPlain(value.returnType);
  return value.async || returnedExpressionsOf(value).length > 0;
}

function isPlain(annotation: TSESTree.TSTypeAnnotation | undefined): boolean {
  return !annotation || isPlainDataType(annotation.typeAnnotation);
}

export function visitInheritance({ types, report }: RuleContext): Visitors {
  async function check(heir: Heir): Promise<void> {
    const members: readonly Member[] = heir.body.body;
    const candidates = members.filter(mayReturnPromise);
    if (candidates.length === 0) return;
    const bases = await heritageOf(heir, types);
    const checks = candidates.map(async (node) => {
      const name = getPropertyName(node);
      if (name === null) return;
      const voidIn = await filterOf(bases, async ({ type }) =>
        expectVoid([await types.propertyTypeOf(type, name)], types),
      );
      if (voidIn.length === 0 || !(await returnsThenable(await types.of(node), types))) return;
      for (const base of voidIn) report({ node, messageId: 'voidInherited', data: { base: base.name } });
    });
    await Promise.all(checks);
  }

  return {
    'ClassDeclaration, ClassExpression, TSInterfaceDeclaration': (node: Heir) =>
      hasHeritage(node) ? check(node) : undefined,
  };
}

import type { NodeOf, Source } from 'tslint-ng';
import { TypePrecedence, type TypeText } from 'tslint-ng/ast';

type Signature = NodeOf<
  'TSCallSignatureDeclaration' | 'TSConstructSignatureDeclaration' | 'TSFunctionType' | 'TSMethodSignature'
>;

/** `<T>(value: T)`, as written. */
export function parametersText(node: Signature, source: Source): string {
  const first =
    node.typeParameters ??
    ('key' in node ? source.tokenAfter(source.outerRange(node.key), '(') : source.firstToken(node, '('));
  const last = node.returnType ? source.tokenBefore(node.returnType, ')') : source.lastToken(node, ')');
  return source.textOf([first.range[0], last.range[1]]);
}

export function returnTypeText({ returnType }: Signature, source: Source): string {
  return returnType ? source.textOf(returnType.typeAnnotation) : 'any';
}

/** The signature as a function type or a constructor type. */
export function functionTypeOf(node: Signature, source: Source): TypeText {
  const prefix = node.type === 'TSConstructSignatureDeclaration' ? 'new ' : '';
  return {
    text: `${prefix}${parametersText(node, source)} => ${returnTypeText(node, source)}`,
    precedence: TypePrecedence.Conditional,
  };
}

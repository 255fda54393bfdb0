// The places where a type joins other syntax. ESTree has a node for each, and the checker has none.
import { skipTrivia } from '../../syntax/parse/trivia.ts';
import { child, endOf, first, fullStartOf, Slot, text } from '../protocol/table-reader.ts';
import { convert, declineIf, each, node, type Node } from './nodes.ts';

/** The node's type, with the `:` or `=>` before it. */
export function annotationOf(at: number, opener: ':' | '=>' = ':'): Node | undefined {
  const type = child(at, Slot.type);
  if (type === 0) return undefined;
  const start = fullStartOf(type) - opener.length;
  return node(0, { type: 'TSTypeAnnotation', typeAnnotation: convert(type) }, start, endOf(type));
}

export function typeParametersOf(at: number): Node | undefined {
  const list = child(at, Slot.typeParameters);
  return list === 0 ? undefined : inAngleBrackets(0, list, 'TSTypeParameterDeclaration');
}

export function typeArgumentsOf(at: number): Node | undefined {
  const list = child(at, Slot.typeArguments);
  return list === 0 ? undefined : inAngleBrackets(at, list, 'TSTypeParameterInstantiation');
}

function inAngleBrackets(owner: number, list: number, type: Node['type']): Node {
  declineIf(first(list) === 0);
  return node(owner, { type, params: each(list, convert) }, fullStartOf(list) - 1, skipTrivia(text, endOf(list)) + 1);
}

/** Gives a name or a pattern the type of its declaration, which then lies in its range. */
export function annotated(binding: Node, declaration: number): Node {
  const annotation = annotationOf(declaration);
  if (!annotation) return binding;
  binding['typeAnnotation'] = annotation;
  binding.range[1] = annotation.range[1];
  return binding;
}

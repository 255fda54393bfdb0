import { skipTrivia } from '../../syntax/parse/trivia.ts';
import { child, endOf, first, kindOf, next, Slot, startOf, text } from '../protocol/table-reader.ts';
import { is, Modifier } from './modifiers.ts';
import { node, withDeprecated, type Node } from './nodes.ts';

/** To the checker `export` is a modifier of a declaration. In ESTree it is a statement around it. */
export function exported(at: number, modifiers: number, declaration: Node): Node {
  if (!is(modifiers, Modifier.export)) return declaration;
  let keyword = first(child(at, Slot.modifiers));
  while (kindOf(keyword) !== 'ExportKeyword') keyword = next(keyword);
  const start = startOf(keyword);
  const isDefault = is(modifiers, Modifier.default);
  declaration.range[0] = skipTrivia(text, endOf(isDefault ? next(keyword) : keyword));
  if (isDefault) return node(at, { type: 'ExportDefaultDeclaration', declaration, exportKind: 'value' }, start);

  const isType = declaration.type === 'TSInterfaceDeclaration' || declaration.type === 'TSTypeAliasDeclaration';
  const exportKind = isType || is(modifiers, Modifier.declare) ? 'type' : 'value';
  const type = 'ExportNamedDeclaration';
  return withAssertions(
    node(at, { type, attributes: [], declaration, exportKind, source: null, specifiers: [] }, start),
  );
}

export function withAssertions(declaration: Node): Node {
  return withDeprecated(declaration, 'assertions', declaration['attributes']);
}

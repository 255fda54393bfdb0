// Type aliases, enums and namespaces.
import { skipTrivia } from '../../syntax/parse/trivia.ts';
import { child, endOf, fullStartOf, has, kindOf, Slot, startOf, text, variantOf } from '../protocol/table-reader.ts';
import { typeParametersOf } from './annotations.ts';
import { exported } from './exported.ts';
import { withDirectives } from './functions.ts';
import { is, Modifier, modifiersOf } from './modifiers.ts';
import { declineIf, each, node, optional, required, withDeprecated, type Converters, type Node } from './nodes.ts';

function typeAlias(at: number): Node {
  const modifiers = modifiersOf(at, Modifier.export | Modifier.declare);
  const declaration = node(at, {
    type: 'TSTypeAliasDeclaration',
    declare: is(modifiers, Modifier.declare),
    id: required(at, Slot.name),
    typeAnnotation: required(at, Slot.type),
    typeParameters: typeParametersOf(at),
  });
  return exported(at, modifiers, declaration);
}

function enumDeclaration(at: number): Node {
  const modifiers = modifiersOf(at, Modifier.export | Modifier.declare | Modifier.const);
  const list = child(at, Slot.members);
  const members = each(list, enumMember);
  const declaration = node(at, {
    type: 'TSEnumDeclaration',
    body: node(at, { type: 'TSEnumBody', members }, fullStartOf(list) - 1),
    const: is(modifiers, Modifier.const),
    declare: is(modifiers, Modifier.declare),
    id: required(at, Slot.name),
  });
  return exported(at, modifiers, withDeprecated(declaration, 'members', members));
}

function enumMember(at: number): Node {
  const kind = kindOf(child(at, Slot.name));
  declineIf(kind !== 'Identifier' && kind !== 'StringLiteral');
  const id = required(at, Slot.name);
  const member = node(at, { type: 'TSEnumMember', id, initializer: optional(at, Slot.initializer) });
  return withDeprecated(member, 'computed', false);
}

/** To the checker, `namespace a.b {}` is one namespace in another. */
function moduleDeclaration(at: number): Node {
  const modifiers = modifiersOf(at, Modifier.export | Modifier.declare);
  let id = required(at, Slot.name);
  const kind = moduleKindOf(at, id);
  let innermost = at;
  while (kindOf(child(innermost, Slot.body)) === 'ModuleDeclaration') {
    innermost = child(innermost, Slot.body);
    const name = child(innermost, Slot.name);
    id = node(name, { type: 'TSQualifiedName', left: id, right: required(innermost, Slot.name) }, id.range[0]);
  }
  const body = optional(innermost, Slot.body);
  declineIf(has(at, Slot.attributes) || (id.type === 'Literal' ? kind !== 'module' : !body));
  const declare = is(modifiers, Modifier.declare);
  const type = 'TSModuleDeclaration';
  const declaration = node(at, { type, ...(body && { body }), declare, global: kind === 'global', id, kind });
  return exported(at, modifiers, declaration);
}

function moduleKindOf(at: number, id: Node): 'namespace' | 'module' | 'global' {
  if (variantOf(at) === 1) return 'namespace';
  const modifiers = child(at, Slot.modifiers);
  const keywordAt = modifiers === 0 ? startOf(at) : skipTrivia(text, endOf(modifiers));
  return keywordAt === id.range[0] ? 'global' : 'module';
}

export const DECLARATIONS: Converters = {
  TypeAliasDeclaration: typeAlias,
  EnumDeclaration: enumDeclaration,
  ModuleDeclaration: moduleDeclaration,
  ModuleBlock: (at) => node(at, { type: 'TSModuleBlock', body: withDirectives(child(at, Slot.statements)) }),
};

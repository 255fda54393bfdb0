// Interfaces, object types and their members.
import { child, first, fullStartOf, has, kindOf, next, Slot, variantOf } from '../protocol/table-reader.ts';
import { annotationOf, typeArgumentsOf, typeParametersOf } from './annotations.ts';
import { exported } from './exported.ts';
import { member } from './expressions.ts';
import { parametersOf } from './functions.ts';
import { is, Modifier, modifiersOf } from './modifiers.ts';
import { identifier, isComputed } from './names.ts';
import { decline, declineIf, each, node, required, type Converters, type Node } from './nodes.ts';

/** The types after `implements`, or after an interface's `extends`. ESTree spells their names as expressions. */
export function heritageOf(clause: number, type: Node['type']): Node[] {
  const types = each(child(clause, Slot.types), (at) => {
    declineIf(kindOf(at) !== 'TypeReference');
    return node(at, { type, expression: asExpression(child(at, Slot.typeName)), typeArguments: typeArgumentsOf(at) });
  });
  declineIf(clause !== 0 && types.length === 0);
  return types;
}

function asExpression(at: number): Node {
  if (kindOf(at) === 'Identifier') return identifier(at);
  declineIf(kindOf(at) !== 'QualifiedName');
  return member(at, asExpression(child(at, Slot.left)), required(at, Slot.right), false, false);
}

function interfaceDeclaration(at: number): Node {
  const modifiers = modifiersOf(at, Modifier.export | Modifier.default | Modifier.declare);
  const clause = first(child(at, Slot.heritageClauses));
  declineIf(clause !== 0 && (variantOf(clause) !== 0 || next(clause) !== 0));
  const members = child(at, Slot.members);
  const declaration = node(at, {
    type: 'TSInterfaceDeclaration',
    body: node(at, { type: 'TSInterfaceBody', body: each(members, typeMember) }, fullStartOf(members) - 1),
    declare: is(modifiers, Modifier.declare),
    extends: heritageOf(clause, 'TSInterfaceHeritage'),
    id: required(at, Slot.name),
    typeParameters: typeParametersOf(at),
  });
  return exported(at, modifiers, declaration);
}

function typeMember(at: number): Node {
  switch (kindOf(at)) {
    case 'PropertySignature':
      return propertySignature(at);
    case 'MethodSignature':
      return methodSignature(at, 'method');
    case 'GetAccessor':
      return methodSignature(at, 'get');
    case 'SetAccessor':
      return methodSignature(at, 'set');
    case 'CallSignature':
      return signature(at, 'TSCallSignatureDeclaration', ':');
    case 'ConstructSignature':
      return signature(at, 'TSConstructSignatureDeclaration', ':');
    case 'IndexSignature':
      return indexSignature(at, Modifier.readonly);
    default:
      return decline();
  }
}

export function signature(at: number, type: Node['type'], opener: ':' | '=>'): Node {
  const returnType = annotationOf(at, opener);
  return node(at, { type, params: parametersOf(at), returnType, typeParameters: typeParametersOf(at) });
}

function propertySignature(at: number): Node {
  declineIf(has(at, Slot.initializer));
  return node(at, {
    type: 'TSPropertySignature',
    accessibility: undefined,
    computed: isComputed(at),
    key: required(at, Slot.name),
    optional: has(at, Slot.postfixToken),
    readonly: modifiersOf(at, Modifier.readonly) !== 0,
    static: false,
    typeAnnotation: annotationOf(at),
  });
}

function methodSignature(at: number, kind: string): Node {
  declineIf(has(at, Slot.modifiers) || has(at, Slot.body));
  return node(at, {
    type: 'TSMethodSignature',
    accessibility: undefined,
    computed: isComputed(at),
    key: required(at, Slot.name),
    kind,
    optional: has(at, Slot.postfixToken),
    params: parametersOf(at),
    readonly: false,
    returnType: annotationOf(at),
    static: false,
    typeParameters: typeParametersOf(at),
  });
}

export function indexSignature(at: number, allowed: number): Node {
  const modifiers = modifiersOf(at, allowed);
  return node(at, {
    type: 'TSIndexSignature',
    accessibility: undefined,
    parameters: parametersOf(at),
    readonly: is(modifiers, Modifier.readonly),
    static: is(modifiers, Modifier.static),
    typeAnnotation: annotationOf(at),
  });
}

export const INTERFACES: Converters = {
  InterfaceDeclaration: interfaceDeclaration,
  TypeLiteral: (at) => node(at, { type: 'TSTypeLiteral', members: each(child(at, Slot.members), typeMember) }),
};

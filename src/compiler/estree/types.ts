import { child, first, has, kindOf, parentOf, Slot, textOf, variantOf } from '../protocol/table-reader.ts';
import { annotationOf, typeArgumentsOf, typeParametersOf } from './annotations.ts';
import { parametersOf } from './functions.ts';
import { signature } from './interfaces.ts';
import { quasisOf } from './literals.ts';
import { is, Modifier, modifiersOf } from './modifiers.ts';
import { qualifiedName } from './names.ts';
import { all, bare, convert, declineIf, each, node, nullable, optional, required, withDeprecated } from './nodes.ts';
import type { Converters, Node } from './nodes.ts';

const OPERATORS = ['keyof', 'readonly', 'unique'];
const HAVE_VARIANCE = new Set(['ClassDeclaration', 'ClassExpression', 'InterfaceDeclaration', 'TypeAliasDeclaration']);

function typeParameter(at: number): Node {
  const variance = has(at, Slot.modifiers) && HAVE_VARIANCE.has(kindOf(parentOf(at))) ? Modifier.in | Modifier.out : 0;
  const modifiers = modifiersOf(at, Modifier.const | variance);
  declineIf(has(at, Slot.expression));
  return node(at, {
    type: 'TSTypeParameter',
    const: is(modifiers, Modifier.const),
    constraint: optional(at, Slot.constraint),
    default: optional(at, Slot.defaultType),
    in: is(modifiers, Modifier.in),
    name: required(at, Slot.name),
    out: is(modifiers, Modifier.out),
  });
}

function literalType(at: number): Node {
  const literal = child(at, Slot.literal);
  if (kindOf(literal) === 'NullKeyword') return node(literal, { type: 'TSNullKeyword' });
  return node(at, { type: 'TSLiteralType', literal: convert(literal) });
}

function mappedType(at: number): Node {
  declineIf(first(child(at, Slot.members)) !== 0);
  const parameter = required(at, Slot.typeParameter);
  const mapped = node(at, {
    type: 'TSMappedType',
    constraint: parameter['constraint'],
    key: parameter['name'],
    nameType: nullable(at, Slot.nameType),
    optional: signOf(child(at, Slot.questionToken)) ?? false,
    readonly: signOf(child(at, Slot.readonlyToken)),
    typeAnnotation: optional(at, Slot.type),
  });
  return withDeprecated(mapped, 'typeParameter', parameter);
}

function signOf(token: number): string | true | undefined {
  if (token === 0) return undefined;
  return kindOf(token) === 'PlusToken' || kindOf(token) === 'MinusToken' ? textOf(token) : true;
}

function namedTupleMember(at: number): Node {
  const label = required(at, Slot.name);
  const elementType = required(at, Slot.type);
  const type = 'TSNamedTupleMember';
  const member = node(at, { type, elementType, label, optional: has(at, Slot.questionToken) }, label.range[0]);
  return has(at, Slot.dotDotDotToken) ? node(at, { type: 'TSRestType', typeAnnotation: member }) : member;
}

function predicate(at: number): Node {
  const type = optional(at, Slot.type);
  return node(at, {
    type: 'TSTypePredicate',
    asserts: has(at, Slot.assertsModifier),
    parameterName: required(at, Slot.parameterName),
    typeAnnotation: type ? node(0, { type: 'TSTypeAnnotation', typeAnnotation: type }, ...type.range) : null,
  });
}

/** What follows `typeof`, where the parser takes `this` for a name. */
function queriedName(at: number): Node {
  if (kindOf(at) === 'QualifiedName') return qualifiedName(at, queriedName(child(at, Slot.left)));
  const name = convert(at);
  return name['name'] === 'this' ? node(at, { type: 'ThisExpression' }) : name;
}

export const TYPES: Converters = {
  AnyKeyword: bare('TSAnyKeyword'),
  BigIntKeyword: bare('TSBigIntKeyword'),
  BooleanKeyword: bare('TSBooleanKeyword'),
  IntrinsicKeyword: bare('TSIntrinsicKeyword'),
  NeverKeyword: bare('TSNeverKeyword'),
  NumberKeyword: bare('TSNumberKeyword'),
  ObjectKeyword: bare('TSObjectKeyword'),
  StringKeyword: bare('TSStringKeyword'),
  SymbolKeyword: bare('TSSymbolKeyword'),
  UndefinedKeyword: bare('TSUndefinedKeyword'),
  UnknownKeyword: bare('TSUnknownKeyword'),
  VoidKeyword: bare('TSVoidKeyword'),
  ThisType: bare('TSThisType'),
  TypeParameter: typeParameter,
  TypeReference: (at) =>
    node(at, { type: 'TSTypeReference', typeArguments: typeArgumentsOf(at), typeName: required(at, Slot.typeName) }),
  TypeQuery: (at) =>
    node(at, {
      type: 'TSTypeQuery',
      exprName: queriedName(child(at, Slot.exprName)),
      typeArguments: typeArgumentsOf(at),
    }),
  ParenthesizedType: (at) => required(at, Slot.type),
  UnionType: (at) => node(at, { type: 'TSUnionType', types: all(at, Slot.types) }),
  IntersectionType: (at) => node(at, { type: 'TSIntersectionType', types: all(at, Slot.types) }),
  LiteralType: literalType,
  TemplateLiteralType: (at) =>
    node(at, {
      type: 'TSTemplateLiteralType',
      quasis: quasisOf(at, false),
      types: each(child(at, Slot.templateSpans), (span) => required(span, Slot.type)),
    }),
  ArrayType: (at) => node(at, { type: 'TSArrayType', elementType: required(at, Slot.elementType) }),
  TupleType: (at) => node(at, { type: 'TSTupleType', elementTypes: all(at, Slot.elements) }),
  NamedTupleMember: namedTupleMember,
  OptionalType: (at) => node(at, { type: 'TSOptionalType', typeAnnotation: required(at, Slot.type) }),
  RestType: (at) => node(at, { type: 'TSRestType', typeAnnotation: required(at, Slot.type) }),
  FunctionType: (at) => signature(at, 'TSFunctionType', '=>'),
  ConstructorType: (at) =>
    node(at, {
      type: 'TSConstructorType',
      abstract: modifiersOf(at, Modifier.abstract) !== 0,
      params: parametersOf(at),
      returnType: annotationOf(at, '=>'),
      typeParameters: typeParametersOf(at),
    }),
  TypePredicate: predicate,
  TypeOperator: (at) =>
    node(at, { type: 'TSTypeOperator', operator: OPERATORS[variantOf(at)], typeAnnotation: required(at, Slot.type) }),
  IndexedAccessType: (at) =>
    node(at, {
      type: 'TSIndexedAccessType',
      indexType: required(at, Slot.indexType),
      objectType: required(at, Slot.objectType),
    }),
  MappedType: mappedType,
  ConditionalType: (at) =>
    node(at, {
      type: 'TSConditionalType',
      checkType: required(at, Slot.checkType),
      extendsType: required(at, Slot.extendsType),
      falseType: required(at, Slot.falseType),
      trueType: required(at, Slot.trueType),
    }),
  InferType: (at) => node(at, { type: 'TSInferType', typeParameter: required(at, Slot.typeParameter) }),
};

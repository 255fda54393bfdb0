import { child, has, kindOf, Slot, startOf, textOf, variantOf } from '../protocol/table-reader.ts';
import { typeArgumentsOf } from './annotations.ts';
import { methodValue } from './functions.ts';
import { template } from './literals.ts';
import { Modifier, modifiersOf } from './modifiers.ts';
import { identifier, isComputed, memberName, named } from './names.ts';
import { all, bare, convert, declineIf, each, node, nullable, required, withDeprecated } from './nodes.ts';
import type { Converter, Converters, Node } from './nodes.ts';
import { checkProperty, property } from './patterns.ts';

/** Whether an optional chain goes on through this node, from the one it is made of. Parentheses end a chain. */
function continuesChain(at: number, inner: Node): boolean {
  return inner.type === 'ChainExpression' && kindOf(child(at, Slot.expression)) !== 'ParenthesizedExpression';
}

/** Makes a member access, a call or a `!`. Only the last link of an optional chain keeps a `ChainExpression`. */
function link(make: (at: number, inner: Node, optional: boolean) => Node): Converter {
  return (at) => {
    const inner = required(at, Slot.expression);
    const optional = has(at, Slot.questionDotToken);
    const continues = continuesChain(at, inner);
    const expression = make(at, continues ? (inner['expression'] as Node) : inner, optional);
    return optional || continues ? node(at, { type: 'ChainExpression', expression }) : expression;
  };
}

export function member(at: number, object: Node, name: Node, computed: boolean, optional: boolean): Node {
  return node(at, { type: 'MemberExpression', computed, object, optional, property: name });
}

const ordinaryCall = link((at, callee, optional) =>
  node(at, {
    type: 'CallExpression',
    arguments: all(at, Slot.arguments),
    callee,
    optional,
    typeArguments: typeArgumentsOf(at),
  }),
);

function call(at: number): Node {
  const callee = child(at, Slot.expression);
  const kind = kindOf(callee);
  if (kind === 'ImportKeyword') return dynamicImport(at, null);
  const phase = kind === 'MetaProperty' && variantOf(callee) === 0 && textOf(child(callee, Slot.name));
  return phase === 'defer' || phase === 'source' ? dynamicImport(at, phase) : ordinaryCall(at);
}

function dynamicImport(at: number, phase: string | null): Node {
  const [source, options = null, surplus] = all(at, Slot.arguments);
  declineIf(!source || surplus !== undefined || has(at, Slot.typeArguments) || has(at, Slot.questionDotToken));
  return withDeprecated(node(at, { type: 'ImportExpression', options, phase, source }), 'attributes', options);
}

function metaProperty(at: number): Node {
  const [keyword, expected] = variantOf(at) === 0 ? ['import', 'meta'] : ['new', 'target'];
  const name = required(at, Slot.name);
  declineIf(name['name'] !== expected);
  const start = startOf(at);
  return node(at, { type: 'MetaProperty', meta: named(0, keyword, [start, start + keyword.length]), property: name });
}

function taggedTemplate(at: number): Node {
  const tag = required(at, Slot.tag);
  const isInChain = tag.type === 'ChainExpression' && kindOf(child(at, Slot.tag)) !== 'ParenthesizedExpression';
  declineIf(isInChain || has(at, Slot.questionDotToken));
  const quasi = template(child(at, Slot.template), true);
  return node(at, { type: 'TaggedTemplateExpression', quasi, tag, typeArguments: typeArgumentsOf(at) });
}

function objectMember(at: number): Node {
  switch (kindOf(at)) {
    case 'PropertyAssignment':
      checkProperty(at);
      return property(at, required(at, Slot.name), required(at, Slot.initializer), isComputed(at), false);
    case 'ShorthandPropertyAssignment':
      checkProperty(at);
      declineIf(has(at, Slot.objectAssignmentInitializer));
      return property(at, identifier(child(at, Slot.name)), identifier(child(at, Slot.name)), false, true);
    case 'MethodDeclaration':
      return objectMethod(at, 'init');
    case 'GetAccessor':
      return objectMethod(at, 'get');
    case 'SetAccessor':
      return objectMethod(at, 'set');
    default:
      return spread(at);
  }
}

function objectMethod(at: number, kind: 'init' | 'get' | 'set'): Node {
  const method = kind === 'init';
  declineIf(!has(at, Slot.body) || has(at, Slot.postfixToken));
  const value = methodValue(at, modifiersOf(at, method ? Modifier.async : 0));
  return Object.assign(property(at, required(at, Slot.name), value, isComputed(at), false), { kind, method });
}

function spread(at: number): Node {
  return node(at, { type: 'SpreadElement', argument: required(at, Slot.expression) });
}

function arrayElement(at: number): Node | null {
  return kindOf(at) === 'OmittedExpression' ? null : convert(at);
}

function assertion(type: Node['type']): Converter {
  return (at) => node(at, { type, expression: required(at, Slot.expression), typeAnnotation: required(at, Slot.type) });
}

export const EXPRESSIONS: Converters = {
  ThisKeyword: bare('ThisExpression'),
  SuperKeyword: bare('Super'),
  ParenthesizedExpression: (at) => required(at, Slot.expression),
  ArrayLiteralExpression: (at) =>
    node(at, { type: 'ArrayExpression', elements: each(child(at, Slot.elements), arrayElement) }),
  ObjectLiteralExpression: (at) =>
    node(at, { type: 'ObjectExpression', properties: each(child(at, Slot.properties), objectMember) }),
  SpreadElement: spread,
  PropertyAccessExpression: link((at, object, optional) =>
    member(at, object, memberName(child(at, Slot.name)), false, optional),
  ),
  ElementAccessExpression: link((at, object, optional) =>
    member(at, object, required(at, Slot.argumentExpression), true, optional),
  ),
  NonNullExpression: link((at, expression) => node(at, { type: 'TSNonNullExpression', expression })),
  CallExpression: call,
  NewExpression: (at) =>
    node(at, {
      type: 'NewExpression',
      arguments: all(at, Slot.arguments),
      callee: required(at, Slot.expression),
      typeArguments: typeArgumentsOf(at),
    }),
  MetaProperty: metaProperty,
  TaggedTemplateExpression: taggedTemplate,
  ConditionalExpression: (at) =>
    node(at, {
      type: 'ConditionalExpression',
      alternate: required(at, Slot.whenFalse),
      consequent: required(at, Slot.whenTrue),
      test: required(at, Slot.condition),
    }),
  AwaitExpression: (at) => node(at, { type: 'AwaitExpression', argument: required(at, Slot.expression) }),
  YieldExpression: (at) =>
    node(at, {
      type: 'YieldExpression',
      argument: nullable(at, Slot.expression),
      delegate: has(at, Slot.asteriskToken),
    }),
  AsExpression: assertion('TSAsExpression'),
  SatisfiesExpression: assertion('TSSatisfiesExpression'),
  TypeAssertionExpression: assertion('TSTypeAssertion'),
  ExpressionWithTypeArguments: (at) =>
    node(at, {
      type: 'TSInstantiationExpression',
      expression: required(at, Slot.expression),
      typeArguments: typeArgumentsOf(at),
    }),
};

// What a declaration binds, and what an assignment writes to.
import { child, has, kindOf, Slot, startOf } from '../protocol/table-reader.ts';
import { modifiersOf } from './modifiers.ts';
import { identifier, isComputed } from './names.ts';
import { convert, decline, declineIf, each, node, required, type Converters, type Node } from './nodes.ts';

export function withDefault(at: number, left: Node, right: Node, start: number = startOf(at)): Node {
  const type = 'AssignmentPattern';
  return node(at, { type, decorators: [], left, optional: false, right, typeAnnotation: undefined }, start);
}

export function rest(at: number, argument: Node): Node {
  const type = 'RestElement';
  return node(at, { type, argument, decorators: [], optional: false, typeAnnotation: undefined, value: undefined });
}

export function property(at: number, key: Node, value: Node, computed: boolean, shorthand: boolean): Node {
  return node(at, { type: 'Property', computed, key, kind: 'init', method: false, optional: false, shorthand, value });
}

/** The parser lets a property have modifiers, a `?` or a `!`, to give a better error. */
export function checkProperty(at: number): void {
  modifiersOf(at, 0);
  declineIf(has(at, Slot.postfixToken));
}

function objectPattern(at: number, properties: Node[]): Node {
  return node(at, { type: 'ObjectPattern', decorators: [], optional: false, properties, typeAnnotation: undefined });
}

function arrayPattern(at: number, elements: (Node | null)[]): Node {
  return node(at, { type: 'ArrayPattern', decorators: [], elements, optional: false, typeAnnotation: undefined });
}

function boundElement(at: number): Node | null {
  if (!has(at, Slot.name)) return null;
  const name = required(at, Slot.name);
  const initializer = child(at, Slot.initializer);
  if (!has(at, Slot.dotDotDotToken)) {
    return initializer === 0 ? name : withDefault(at, name, convert(initializer), name.range[0]);
  }
  declineIf(initializer !== 0 || has(at, Slot.propertyName));
  return rest(at, name);
}

function boundProperty(at: number): Node {
  const value = boundElement(at) ?? decline();
  if (value.type === 'RestElement') return value;
  if (!has(at, Slot.propertyName)) return property(at, required(at, Slot.name), value, false, true);
  return property(at, required(at, Slot.propertyName), value, isComputed(at, Slot.propertyName), false);
}

/** The left side of `=`, `of` or `in`, where the parser reads a pattern as an object or an array. */
export function target(at: number): Node {
  switch (kindOf(at)) {
    case 'ObjectLiteralExpression':
      return objectPattern(at, each(child(at, Slot.properties), targetProperty));
    case 'ArrayLiteralExpression':
      return arrayPattern(at, each(child(at, Slot.elements), targetElement));
    default:
      return simpleTarget(at);
  }
}

/** A variable or a member, which may be in parentheses or have its type asserted. */
export function simpleTarget(at: number): Node {
  const converted = convert(at);
  let inner = converted;
  while (ASSERTIONS.has(inner.type)) inner = inner['expression'] as Node;
  declineIf(inner.type !== 'Identifier' && inner.type !== 'MemberExpression');
  return converted;
}

const ASSERTIONS = new Set(['TSAsExpression', 'TSSatisfiesExpression', 'TSTypeAssertion', 'TSNonNullExpression']);

function targetElement(at: number): Node | null {
  if (kindOf(at) === 'OmittedExpression') return null;
  return kindOf(at) === 'SpreadElement' ? rest(at, target(child(at, Slot.expression))) : targetWithDefault(at);
}

function targetWithDefault(at: number): Node {
  if (kindOf(at) !== 'BinaryExpression' || kindOf(child(at, Slot.operatorToken)) !== 'EqualsToken') return target(at);
  return withDefault(at, target(child(at, Slot.left)), required(at, Slot.right));
}

function targetProperty(at: number): Node {
  checkProperty(at);
  switch (kindOf(at)) {
    case 'PropertyAssignment':
      return property(
        at,
        required(at, Slot.name),
        targetWithDefault(child(at, Slot.initializer)),
        isComputed(at),
        false,
      );
    case 'ShorthandPropertyAssignment': {
      const name = child(at, Slot.name);
      const initializer = child(at, Slot.objectAssignmentInitializer);
      const value = initializer === 0 ? identifier(name) : withDefault(at, identifier(name), convert(initializer));
      return property(at, identifier(name), value, false, true);
    }
    case 'SpreadAssignment':
      return rest(at, simpleTarget(child(at, Slot.expression)));
    default:
      return decline();
  }
}

export const PATTERNS: Converters = {
  ObjectBindingPattern: (at) => objectPattern(at, each(child(at, Slot.elements), boundProperty)),
  ArrayBindingPattern: (at) => arrayPattern(at, each(child(at, Slot.elements), boundElement)),
};

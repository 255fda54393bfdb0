import { xhtmlEntities } from '#estree/jsx/xhtml-entities.js';
import { child, endOf, fullStartOf, has, kindOf, Slot, startOf, text, textOf } from '../protocol/table-reader.ts';
import { typeArgumentsOf } from './annotations.ts';
import { all, bare, convert, decline, declineIf, node, required, type Converters, type Node } from './nodes.ts';

const ENTITY = /&(?:#(\d+)|#x([\da-fA-F]+)|([\da-zA-Z]+));/g;
const LAST_CODE_POINT = 0x10ffff;

function decoded(raw: string): string {
  return raw.replace(ENTITY, (entity, decimal?: string, hexadecimal?: string, name?: string) => {
    if (name !== undefined) return xhtmlEntities[name] ?? entity;
    const codePoint = decimal === undefined ? parseInt(hexadecimal!, 16) : Number(decimal);
    return codePoint > LAST_CODE_POINT ? entity : String.fromCodePoint(codePoint);
  });
}

function jsxName(at: number): Node {
  switch (kindOf(at)) {
    case 'Identifier':
    case 'ThisKeyword':
      declineIf(textOf(at).includes('\\'));
      return node(at, { type: 'JSXIdentifier', name: textOf(at) });
    case 'PropertyAccessExpression': {
      const object = jsxName(child(at, Slot.expression));
      return node(at, { type: 'JSXMemberExpression', object, property: jsxName(child(at, Slot.name)) });
    }
    case 'JsxNamespacedName': {
      const namespace = jsxName(child(at, Slot.namespace));
      return node(at, { type: 'JSXNamespacedName', name: jsxName(child(at, Slot.name)), namespace });
    }
    default:
      return decline();
  }
}

function opening(at: number, selfClosing: boolean): Node {
  return node(at, {
    type: 'JSXOpeningElement',
    attributes: all(child(at, Slot.attributes), Slot.properties),
    name: jsxName(child(at, Slot.tagName)),
    selfClosing,
    typeArguments: typeArgumentsOf(at),
  });
}

function attributeValue(at: number): Node | null {
  if (at === 0) return null;
  if (kindOf(at) !== 'StringLiteral') return convert(at);
  const raw = textOf(at);
  // After a comment, the classic parser reads an ordinary string, which has escapes.
  declineIf(raw.includes('\\') && text[startOf(at) - 1] !== '=');
  return node(at, { type: 'Literal', raw, value: decoded(raw.slice(1, -1)) });
}

function container(at: number): Node {
  const expression = has(at, Slot.expression)
    ? required(at, Slot.expression)
    : node(at, { type: 'JSXEmptyExpression' }, startOf(at) + 1, endOf(at) - 1);
  return node(at, { type: has(at, Slot.dotDotDotToken) ? 'JSXSpreadChild' : 'JSXExpressionContainer', expression });
}

function jsxText(at: number): Node {
  const raw = text.slice(fullStartOf(at), endOf(at));
  return node(at, { type: 'JSXText', raw, value: decoded(raw) }, fullStartOf(at));
}

export const JSX: Converters = {
  JsxElement: (at) =>
    node(at, {
      type: 'JSXElement',
      children: all(at, Slot.children),
      closingElement: required(at, Slot.closingElement),
      openingElement: opening(child(at, Slot.openingElement), false),
    }),
  JsxSelfClosingElement: (at) =>
    node(at, { type: 'JSXElement', children: [], closingElement: null, openingElement: opening(at, true) }),
  JsxClosingElement: (at) => node(at, { type: 'JSXClosingElement', name: jsxName(child(at, Slot.tagName)) }),
  JsxFragment: (at) =>
    node(at, {
      type: 'JSXFragment',
      children: all(at, Slot.children),
      closingFragment: required(at, Slot.closingFragment),
      openingFragment: required(at, Slot.openingFragment),
    }),
  JsxOpeningFragment: bare('JSXOpeningFragment'),
  JsxClosingFragment: bare('JSXClosingFragment'),
  JsxAttribute: (at) =>
    node(at, {
      type: 'JSXAttribute',
      name: jsxName(child(at, Slot.name)),
      value: attributeValue(child(at, Slot.initializer)),
    }),
  JsxSpreadAttribute: (at) => node(at, { type: 'JSXSpreadAttribute', argument: required(at, Slot.expression) }),
  JsxExpression: container,
  JsxText: jsxText,
};

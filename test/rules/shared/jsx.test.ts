import { parseSnippet } from 'tslint-ng/ast';
import { describe, expect, it } from 'vitest';
import {
  attributeNameOf,
  attributesOf,
  attributeStringOf,
  findAttribute,
  hasSpread,
  hasSpreadAfter,
  staticAttributeValueOf,
} from '../../../rules/shared/jsx/attributes.ts';
import { renderedChildrenOf } from '../../../rules/shared/jsx/children.ts';
import { elementNameOf, isHostElement } from '../../../rules/shared/jsx/elements.ts';

const element = (code) => parseSnippet(code, { filename: 'file.tsx' }).ast.body[0].expression;
const tag = (code) => element(code).openingElement;

describe('the JSX vocabulary', () => {
  it.each([
    ['div', true],
    ['My-card', true],
    ['svg:path', true],
    ['Menu', false],
    ['ui.menu.item', false],
  ])('names <%s>', (name, isHost) => {
    expect(elementNameOf(element(`<${name} />`))).toBe(name);
    expect(isHostElement(tag(`<${name} />`))).toBe(isHost);
  });

  it('finds the attribute that counts', () => {
    const link = tag('<a id="first" {...rest} id={`last`} xlink:href="#" TITLE="a &amp; b" />');
    expect(attributesOf(link).map(attributeNameOf)).toEqual(['id', 'id', 'xlink:href', 'TITLE']);
    expect(attributeStringOf(findAttribute(link, 'id'))).toBe('last');
    expect(attributeStringOf(findAttribute(link, 'title'))).toBeUndefined();
    expect(attributeStringOf(findAttribute(link, 'title', { ignoreCase: true }))).toBe('a & b');
    expect(attributesOf(link).map(hasSpreadAfter)).toEqual([true, false, false, false]);
    expect([hasSpread(link), hasSpread(tag('<a id />'))]).toEqual([true, false]);
  });

  it('works out the values that the text settles', () => {
    const values = attributesOf(tag('<a a b={-1 as number} c={undefined} d={other} e=<b /> />'));
    expect(values.map(staticAttributeValueOf)).toEqual([
      { value: true },
      { value: -1 },
      { value: undefined },
      null,
      null,
    ]);
  });

  it('leaves out the children that JSX drops', () => {
    const children = renderedChildrenOf(element('<p>\n  {/* note */}\n  <b /> {name}\n</p>'));
    expect(children.map(({ type }) => type)).toEqual(['JSXElement', 'JSXText', 'JSXExpressionContainer']);
  });
});

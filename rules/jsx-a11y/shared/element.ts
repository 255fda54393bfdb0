import type { Context, TSESTree, Visitors } from 'tslint-ng';
import { alternativesOf, getStaticValue, leavesOf, skipWrappers } from 'tslint-ng/ast';
import {
  attributeExpressionOf,
  attributeStringOf,
  findAttribute,
  staticAttributeValueOf,
} from '../../shared/jsx/attributes.ts';
import { elementNameOf } from '../../shared/jsx/elements.ts';
import { settingsOf, type Settings } from './settings.ts';

/** The value of an attribute that only the running code knows. It is truthy, so it gets the benefit of the doubt. */
export const UNKNOWN: unique symbol = Symbol('unknown');

/** Stands in a text for a part that only the running code knows. */
export const UNKNOWN_TEXT = '\uFFFC';

export function valueOf(attribute: TSESTree.JSXAttribute): unknown {
  const known = staticAttributeValueOf(attribute);
  return known ? known.value : UNKNOWN;
}

/** React leaves out an attribute that is `null` or `undefined`. */
export function isSet(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** A JSX element as the HTML that it stands for. As in HTML, the case of an attribute's name does not count. */
export class Element {
  /** The name as written, unless the settings say which HTML element a component renders. */
  readonly tag: string;

  constructor(
    readonly node: TSESTree.JSXOpeningElement,
    readonly settings: Settings,
  ) {
    const { components, polymorphicPropName, polymorphicAllowList } = settings;
    const written = elementNameOf(node);
    const isPolymorphic = polymorphicPropName !== undefined && (polymorphicAllowList?.includes(written) ?? true);
    const name = (isPolymorphic && this.string(polymorphicPropName)) || written;
    this.tag = components.get(name) ?? name;
  }

  get children(): readonly TSESTree.JSXChild[] {
    return this.node.parent.children;
  }

  child({ openingElement }: TSESTree.JSXElement): Element {
    return new Element(openingElement, this.settings);
  }

  attribute(name: string): TSESTree.JSXAttribute | undefined {
    return findAttribute(this.node, name, { ignoreCase: true });
  }

  /** Whether the attribute is written, whatever its value. */
  has(name: string): boolean {
    return this.attribute(name) !== undefined;
  }

  /** Whether the attribute is written, and is not `null` or `undefined`. */
  sets(name: string): boolean {
    return isSet(this.value(name));
  }

  /** `undefined` for a missing attribute, `true` for a bare one, and `UNKNOWN` for a computed one. */
  value(name: string): unknown {
    const attribute = this.attribute(name);
    return attribute && valueOf(attribute);
  }

  /** The values that the attribute may have: one for each branch of a `?:` or a logical operator. */
  possibleValues(name: string): unknown[] {
    const value = this.value(name);
    if (value !== UNKNOWN) return [value];
    const branches = leavesOf(attributeExpressionOf(this.attribute(name)!)!, (node) =>
      alternativesOf(skipWrappers(node)),
    );
    return branches.map((node) => (getStaticValue(node) ?? { value: UNKNOWN }).value);
  }

  string(name: string): string | undefined {
    return attributeStringOf(this.attribute(name));
  }

  /** As `string`, and a template too, with `UNKNOWN_TEXT` for its substitutions. */
  text(name: string): string | undefined {
    const attribute = this.attribute(name);
    const expression = attribute && attributeExpressionOf(attribute);
    if (expression?.type !== 'TemplateLiteral') return this.string(name);
    return expression.quasis.map(({ value }) => value.cooked).join(UNKNOWN_TEXT);
  }

  /** Whether the attribute is surely `true` or `"true"`. */
  isTrue(name: string): boolean {
    const value = this.value(name);
    return value === true || (typeof value === 'string' && value.toLowerCase() === 'true');
  }
}

/** Listeners that call `listener` for each JSX element. */
export function onElement(given: Context['settings'], listener: (element: Element) => void): Visitors {
  const settings = settingsOf(given);
  return { JSXOpeningElement: (node) => listener(new Element(node, settings)) };
}

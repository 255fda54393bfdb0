import { aria, type ARIAPropertyDefinition } from 'aria-query';
import type { TSESTree } from 'tslint-ng';
import { attributeNameOf, attributesOf } from '../../shared/jsx/attributes.ts';
import type { Element } from './element.ts';

export const ARIA_ATTRIBUTES: ReadonlyMap<string, ARIAPropertyDefinition> = new Map(aria.entries());

export interface AriaAttribute {
  node: TSESTree.JSXAttribute;
  /** In lower case. */
  name: string;
  definition: ARIAPropertyDefinition;
}

/** The element's attributes that ARIA defines. */
export function ariaAttributesOf(element: Element): AriaAttribute[] {
  return attributesOf(element.node).flatMap((node) => {
    const name = attributeNameOf(node).toLowerCase();
    const definition = ARIA_ATTRIBUTES.get(name);
    return definition ? { node, name, definition } : [];
  });
}

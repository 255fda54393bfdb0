import { dom, roles, type ARIARoleDefinition, type ARIARoleDefinitionKey } from 'aria-query';
import { UNKNOWN, type Element } from './element.ts';

/** aria-query searches a list at each look-up. */
const ROLES: ReadonlyMap<string, ARIARoleDefinition> = new Map(roles.entries());
const HTML_ELEMENTS = new Map(dom.entries());

export function isHtml({ tag }: Element): boolean {
  return HTML_ELEMENTS.has(tag);
}

/** Whether the element is never shown as such, as `meta` and `script`, and so takes no ARIA attributes. */
export function isReserved({ tag }: Element): boolean {
  return HTML_ELEMENTS.get(tag)?.reserved === true;
}

export function definitionOf(role: string): ARIARoleDefinition | undefined {
  return ROLES.get(role);
}

export function wordsOf(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** The roles that a value of the `role` attribute lists, without the words that are none. */
export function knownRolesIn(value: unknown): ARIARoleDefinitionKey[] {
  if (typeof value !== 'string') return [];
  return wordsOf(value.toLowerCase()).filter((word): word is ARIARoleDefinitionKey => ROLES.has(word));
}

export function rolesOf(element: Element): ARIARoleDefinitionKey[] {
  return knownRolesIn(element.string('role'));
}

/** The role that the attribute gives: a browser takes the first that it knows. */
export function roleOf(element: Element): ARIARoleDefinitionKey | undefined {
  return rolesOf(element)[0];
}

export function hasComputedRole(element: Element): boolean {
  return element.value('role') === UNKNOWN;
}

export function isPresentational(element: Element): boolean {
  const role = roleOf(element);
  return role === 'presentation' || role === 'none';
}

export function isWidgetRole(role: string): boolean {
  const definition = ROLES.get(role);
  return definition?.abstract === false && definition.superClass.some((line) => line.includes('widget'));
}

/** A toolbar is no widget, but handles the arrow keys for the controls in it. */
export function hasInteractiveRole(element: Element): boolean {
  const role = roleOf(element);
  return role !== undefined && (role === 'toolbar' || isWidgetRole(role));
}

export function hasNonInteractiveRole(element: Element): boolean {
  const role = roleOf(element);
  return role !== undefined && !ROLES.get(role)!.abstract && !isWidgetRole(role);
}

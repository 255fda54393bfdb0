import { elementRoles } from 'aria-query';
import { AXObjectRoles, AXObjects, elementAXObjects } from 'axobject-query';
import { addToGroup } from '../../shared/collections.ts';
import type { Element } from './element.ts';
import { isHtml, isWidgetRole } from './roles.ts';

/** An HTML element with certain attributes, as both data packages describe one. */
interface Concept {
  name: string;
  attributes?: readonly { name: string; value?: string | number; constraints?: readonly string[] }[];
}

/** Makes a look-up of all that a table says about an element. */
function lookUpIn(table: readonly (readonly [Concept, Iterable<string>])[]): (element: Element) => string[] {
  const byTag = new Map<string, (typeof table)[number][]>();
  for (const entry of table) addToGroup(byTag, entry[0].name, entry);
  return (element) =>
    (byTag.get(element.tag) ?? []).flatMap(([concept, items]) => (fits(element, concept) ? [...items] : []));
}

function fits(element: Element, { attributes = [] }: Concept): boolean {
  return attributes.every(({ name, value, constraints }) => {
    if (constraints?.includes('undefined')) return !element.has(name);
    return value === undefined ? element.has(name) : element.string(name) === value;
  });
}

const ariaRolesOf = lookUpIn(elementRoles.entries());
const accessibilityObjectsOf = lookUpIn(elementAXObjects.entries());

/**
 * What an HTML element is by itself, whatever its `role`: a control, content with a meaning, or a mere container.
 * `undefined` for a component.
 */
export function natureOf(element: Element): 'content' | 'interactive' | 'static' | undefined {
  if (!isHtml(element)) return undefined;
  // It is a banner only at the top of a page, which one file does not show.
  if (element.tag === 'header') return 'static';
  const roles = ariaRolesOf(element).filter((role) => role !== 'generic');
  // ARIA counts a progress bar as a widget, but nobody can operate one.
  if (roles.some((role) => role !== 'progressbar' && isWidgetRole(role))) return 'interactive';
  if (roles.length > 0) return 'content';
  const types = accessibilityObjectsOf(element).map((name) => AXObjects.get(name)?.type);
  if (types.includes('widget')) return 'interactive';
  return types.includes('structure') || types.includes('window') ? 'content' : 'static';
}

/** Whether the browser gives the element the states of this role, as it gives `aria-checked` to a checkbox. */
export function suppliesStatesOf(element: Element, role: string): boolean {
  return accessibilityObjectsOf(element).some((object) => AXObjectRoles.get(object)?.some(({ name }) => name === role));
}

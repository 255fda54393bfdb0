import { UNKNOWN, type Element } from './element.ts';

function asNumber(value: unknown): number {
  return typeof value === 'number' || (typeof value === 'string' && value.trim() !== '') ? Number(value) : NaN;
}

/** The numbers that the `tabIndex` is known to take. */
export function tabIndexesOf(element: Element): number[] {
  return element
    .possibleValues('tabIndex')
    .map(asNumber)
    .filter((index) => !Number.isNaN(index));
}

/** Whether it has a `tabIndex` that is a number or is computed. */
export function hasTabIndex(element: Element): boolean {
  return element.value('tabIndex') === UNKNOWN || tabIndexesOf(element).length > 0;
}

/** Whether a `tabIndex` lets the Tab key reach it, at least at times. */
export function isInTabOrder(element: Element): boolean {
  return tabIndexesOf(element).some((index) => index >= 0);
}

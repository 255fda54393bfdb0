import type { Element } from './element.ts';

export const FOCUS_HANDLERS = ['onFocus', 'onBlur'];

export const KEY_HANDLERS = ['onKeyDown', 'onKeyPress', 'onKeyUp'];

export const MOUSE_HANDLERS = [
  ...['onClick', 'onContextMenu', 'onDblClick', 'onDoubleClick'],
  ...['onDrag', 'onDragEnd', 'onDragEnter', 'onDragExit', 'onDragLeave', 'onDragOver', 'onDragStart', 'onDrop'],
  ...['onMouseDown', 'onMouseEnter', 'onMouseLeave', 'onMouseMove', 'onMouseOut', 'onMouseOver', 'onMouseUp'],
];

/** The first of the handlers that the element has. */
export function findHandler(element: Element, handlers: readonly string[]): string | undefined {
  // Most elements have no handler at all, and the lists are long.
  const hasAny = element.node.attributes.some(
    (node) => node.type === 'JSXAttribute' && node.name.type === 'JSXIdentifier' && /^on/i.test(node.name.name),
  );
  return hasAny ? handlers.find((name) => element.sets(name)) : undefined;
}

import type { Element } from './element.ts';

function byName(namesByRole: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(namesByRole).flatMap(([role, names]) => names.split(' ').map((name) => [name, role])));
}

/** Not the parts of a table or landmarks such as `main`, whose roles authors repeat since browsers may drop them. */
const BY_TAG = byName({
  article: 'article',
  button: 'button',
  complementary: 'aside',
  dialog: 'dialog',
  document: 'body',
  form: 'form',
  group: 'details',
  heading: 'h1 h2 h3 h4 h5 h6',
  list: 'ol ul',
  listbox: 'datalist',
  listitem: 'li',
  meter: 'meter',
  navigation: 'nav',
  option: 'option',
  progressbar: 'progress',
  region: 'section',
  rowgroup: 'tbody tfoot thead',
  separator: 'hr',
  status: 'output',
  textbox: 'textarea',
});

const BY_INPUT_TYPE = byName({
  button: 'button image reset submit',
  checkbox: 'checkbox',
  radio: 'radio',
  searchbox: 'search',
  slider: 'range',
  spinbutton: 'number',
  textbox: 'email password tel text url',
});

const BY_MENU_ITEM_TYPE = byName({ menuitem: 'command', menuitemcheckbox: 'checkbox', menuitemradio: 'radio' });

/** The role that the element has with no `role` attribute, where that is sure. */
export function implicitRoleOf(element: Element): string | undefined {
  const type = (): string => element.string('type')?.toLowerCase() ?? '';
  switch (element.tag) {
    case 'a':
    case 'area':
    case 'link':
      return element.has('href') ? 'link' : undefined;
    case 'img':
      // Safari does not announce an SVG file as an image unless it has the role.
      return element.string('alt') === '' || element.text('src')?.includes('.svg') ? undefined : 'img';
    case 'input': {
      const role = BY_INPUT_TYPE.get(element.has('type') ? type() : 'text');
      return (role === 'textbox' || role === 'searchbox') && element.has('list') ? 'combobox' : role;
    }
    case 'menu':
      return type() === 'toolbar' ? 'toolbar' : undefined;
    case 'menuitem':
      return BY_MENU_ITEM_TYPE.get(type());
    case 'select':
      return element.has('multiple') || element.has('size') ? 'listbox' : 'combobox';
    default:
      return BY_TAG.get(element.tag);
  }
}

import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { names } from './shared/options.ts';

/** The field names of the HTML standard. */
const FIELDS = [
  'name|honorific-prefix|given-name|additional-name|family-name|honorific-suffix|nickname|username',
  'new-password|current-password|one-time-code|organization-title|organization',
  'street-address|address-line[1-3]|address-level[1-4]|country|country-name|postal-code',
  'cc-(?:name|given-name|additional-name|family-name|number|exp|exp-month|exp-year|csc|type)',
  'transaction-currency|transaction-amount|language|bday(?:-day|-month|-year)?|sex|url|photo',
].join('|');

const CONTACT_FIELDS = 'email|impp|tel(?:-country-code|-national|-area-code|-local(?:-prefix|-suffix)?|-extension)?';

const PURPOSE = new RegExp(
  `^(?:section-\\S+ )?(?:(?:shipping|billing) )?(?:${FIELDS}|(?:(?:home|work|mobile|fax|pager) )?(?:${CONTACT_FIELDS}))(?: webauthn)?$`,
);

/** Values that name no purpose. Those beside `on` and `off` are in use because browsers may disregard `off`. */
const SWITCH = /^(?:|x?on|x?off|true|false|enabled|disabled|none|null|undefined)$/;

const TYPES_WITHOUT_INPUT = new Set(['button', 'hidden', 'reset', 'submit']);

export default defineRule({
  name: 'jsx-a11y/autocomplete-valid',
  summary: 'Finds `autoComplete` values that browsers do not know.',
  why: 'Browsers and assistive tools fill a field in only if it names its purpose in the words of the HTML standard.',
  examples: {
    bad: [jsx('<input autoComplete="surname" />;')],
    good: [jsx('<input autoComplete="family-name" />;'), jsx('<input autoComplete="shipping work tel" />;')],
  },
  presets: { 'jsx-a11y': true },
  options: [option.object({ inputComponents: names('Components to check as `input`.') })],
  messages: {
    unknown: 'Browsers do not know "{{value}}". Use a field name of the HTML standard, such as `email`, or `off`.',
  },
  visit: ({ settings, options: [{ inputComponents }], report }) =>
    onElement(settings, (element) => {
      if (element.tag !== 'input' && !inputComponents.includes(element.tag)) return;
      const value = element.string('autoComplete');
      if (value === undefined || TYPES_WITHOUT_INPUT.has(element.string('type') ?? '')) return;
      const words = value.trim().replace(/\s+/g, ' ').toLowerCase();
      if (!SWITCH.test(words) && !PURPOSE.test(words))
        report({ node: element.node, messageId: 'unknown', data: { value } });
    }),
});

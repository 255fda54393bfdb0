import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { isHidden, mayHaveLabel } from './shared/content.ts';
import { onElement } from './shared/element.ts';
import { depthOption, names } from './shared/options.ts';
import { hasInteractiveRole, isHtml } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

export default defineRule({
  name: 'jsx-a11y/control-has-associated-label',
  summary: 'Finds controls that have no text or label.',
  why: 'A screen reader announces such a control by its role alone, as "button", and not by what it does.',
  examples: {
    bad: [jsx('<button><svg /></button>;')],
    good: [jsx('<button aria-label="Close"><svg /></button>;'), jsx('<button>Close</button>;')],
  },
  options: [
    option.object({
      labelAttributes: names('Further props that hold a label.'),
      controlComponents: names('Components to check as controls.'),
      ignoreElements: names('Elements to leave out.'),
      ignoreRoles: names('Roles to leave out.'),
      includeRoles: names("Accepted since the plugin's presets give it. It has no effect."),
      depth: depthOption,
    }),
  ],
  messages: { unlabelled: '`<{{tag}}>` has no label that says what it is for. Give it text or an `aria-label`.' },
  visit({ settings, options: [given], report }) {
    const search = { ...given, isControl: (tag: string) => given.controlComponents.includes(tag) };
    return onElement(settings, (element) => {
      const { node, tag } = element;
      const isControl =
        search.isControl(tag) ||
        natureOf(element) === 'interactive' ||
        (isHtml(element) && hasInteractiveRole(element));
      if (!isControl || isHidden(element) || given.ignoreElements.includes(tag)) return;
      if (given.ignoreRoles.includes(element.string('role') ?? '') || mayHaveLabel(element, search)) return;
      report({ node, messageId: 'unlabelled', data: { tag } });
    });
  },
});

import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { listedFor, namesByTag } from './shared/options.ts';
import { hasNonInteractiveRole, roleOf } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

export default defineRule({
  name: 'jsx-a11y/no-interactive-element-to-noninteractive-role',
  summary: 'Finds controls that have the role of mere content.',
  why: 'The control still works, but screen readers no longer say that it can be used.',
  examples: {
    bad: [jsx('<button role="img" />;')],
    good: [jsx('<button><span role="img" aria-label="Save" /></button>;')],
  },
  presets: { 'jsx-a11y': [{ tr: ['none', 'presentation'], canvas: ['img'] }] },
  options: [namesByTag('The roles to allow, by the name of the element.')],
  messages: {
    demoted: 'The role "{{role}}" hides that `<{{tag}}>` is a control. Put the role on an element inside or around it.',
  },
  visit: ({ settings, options: [allowed], report }) =>
    onElement(settings, (element) => {
      if (!hasNonInteractiveRole(element) || natureOf(element) !== 'interactive') return;
      const data = { tag: element.tag, role: roleOf(element)! };
      if (!listedFor(data.tag, allowed)?.includes(data.role))
        report({ node: element.attribute('role')!, messageId: 'demoted', data });
    }),
});

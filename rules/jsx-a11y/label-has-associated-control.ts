import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { matchesGlob } from '../shared/options/globs.ts';
import { childrenOf, hasTextIn, mayHaveLabel } from './shared/content.ts';
import { onElement, type Element } from './shared/element.ts';
import { depthOption, names } from './shared/options.ts';

const CONTROLS = new Set(['input', 'meter', 'output', 'progress', 'select', 'textarea']);

function mayHoldControl(element: Element, isControl: (tag: string) => boolean, depth: number): boolean {
  if (depth === 0) return false;
  return childrenOf(element).some((node) => {
    if (node.type !== 'JSXElement') return node.type !== 'JSXText';
    const child = element.child(node);
    return isControl(child.tag) || mayHoldControl(child, isControl, depth - 1);
  });
}

export default defineRule({
  name: 'jsx-a11y/label-has-associated-control',
  summary: 'Finds labels that have no text, or belong to no control.',
  why: 'Only a label that is tied to its control is read out with it, and moves the focus to it on a click.',
  examples: {
    bad: [jsx('<label>Name</label>;')],
    good: [jsx('<label htmlFor="name">Name</label>;'), jsx('<label>Name <input /></label>;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    option.object({
      labelComponents: names('Components to check as labels. Each may be a glob.'),
      labelAttributes: names("Further props that hold a label's text."),
      controlComponents: names('Components that render a control. Each may be a glob.'),
      assert: option
        .choice(['htmlFor', 'nesting', 'both', 'either'])
        .default('either')
        .describe('How a label must be tied to its control.'),
      depth: depthOption,
    }),
  ],
  messages: {
    noText: 'This label has no text. Say in it what the control is for.',
    htmlFor: "This label names no control. Give it the control's id in `htmlFor`.",
    nesting: 'This label holds no control. Put the control inside it.',
    both: "This label must both hold its control and give the control's id in `htmlFor`.",
    either: "This label belongs to no control. Put the control inside it, or give the control's id in `htmlFor`.",
  },
  visit({ settings, options: [given], report }) {
    const isControl = (tag: string): boolean =>
      CONTROLS.has(tag) || given.controlComponents.some((glob) => matchesGlob(tag, glob));
    return onElement(settings, (element) => {
      const { node, tag } = element;
      if (tag !== 'label' && !given.labelComponents.some((glob) => matchesGlob(tag, glob))) return;
      const htmlFor = element.settings.forAttributes.some((name) => hasTextIn(element, name));
      const nesting = mayHoldControl(element, isControl, given.depth);
      const isTied = { htmlFor, nesting, both: htmlFor && nesting, either: htmlFor || nesting }[given.assert];
      if (!mayHaveLabel(element, { ...given, isControl })) report({ node, messageId: 'noText' });
      else if (!isTied) report({ node, messageId: given.assert });
    });
  },
});

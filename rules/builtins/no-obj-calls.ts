import { defineRule } from 'tslint-ng';
import { ReferenceTracker, type TraceMap } from 'tslint-ng/ast';

const NAMESPACES = ['Atomics', 'Intl', 'JSON', 'Math', 'Reflect', 'Temporal'];
const MENTION = new RegExp(`\\b(?:${NAMESPACES.join('|')})\\b(?!\\.)`, 'u');

const CALLS: TraceMap<string> = Object.fromEntries(
  NAMESPACES.map((name) => [name, { [ReferenceTracker.CALL]: name, [ReferenceTracker.CONSTRUCT]: name }]),
);

export default defineRule({
  name: 'no-obj-calls',
  summary: 'Finds calls of global objects that are not functions, such as `Math()` and `new JSON()`.',
  why: 'These objects only hold functions, so calling one throws a `TypeError`. Call one of its methods.',
  examples: { bad: ['const settings = JSON(text);'], good: ['const settings = JSON.parse(text);'] },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: { notCallable: '`{{name}}` is not a function, so this throws. Call one of its methods.' },
  visit: ({ source, scopes, report }) => ({
    Program() {
      // A name that is always followed by a dot is never called or passed on, which spares the scope analysis.
      if (!MENTION.test(source.text)) return;
      for (const { node, info: name } of new ReferenceTracker(scopes).iterateGlobalReferences(CALLS)) {
        report({ node, messageId: 'notCallable', data: { name } });
      }
    },
  }),
});

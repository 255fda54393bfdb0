import { defineRule } from 'tslint-ng';
import { onModuleReference } from './shared/references.ts';

export default defineRule({
  name: 'import/no-webpack-loader-syntax',
  summary: 'Finds webpack loaders in the name of a module.',
  why: 'Only webpack understands `loader!module`, so tests and other tools cannot load the file.',
  examples: {
    bad: ["import notes from 'raw-loader!./notes.txt';"],
    good: ["import notes from './notes.txt';"],
  },
  messages: { loader: 'Only webpack understands the `!` in `{{name}}`. Set the loader in its config.' },
  visit: ({ report }) =>
    onModuleReference(({ node, specifier: { value: name } }) => {
      if (name.includes('!')) report({ node, messageId: 'loader', data: { name } });
    }),
});

import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'no-with',
  summary: 'Finds `with` statements.',
  why: 'Inside `with`, nobody can tell from the code whether a name is a variable or a property. Strict mode, and so every module, forbids it.',
  examples: {
    bad: [{ code: 'with (point) draw(x, y);', filename: 'draw.cjs' }],
    good: ['const { x, y } = point;\ndraw(x, y);'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: { with: '`with` hides what each name refers to. Name the object, or destructure it.' },
  visit: ({ source, report }) => ({
    WithStatement: (node) => report({ node: source.firstToken(node), messageId: 'with' }),
  }),
});

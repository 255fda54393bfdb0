import { defineRule } from 'tslint-ng';

function hasPlaceholder(text: string): boolean {
  // Searching by index stays linear where many `${` are never closed.
  for (let start = text.indexOf('${'); start !== -1; start = text.indexOf('${', start + 2)) {
    if (text[start + 2] !== '}') return text.includes('}', start + 2);
  }
  return false;
}

export default defineRule({
  name: 'no-template-curly-in-string',
  summary: 'Finds `${…}` in a quoted string.',
  why: 'Only a template fills in placeholders. Between quotes they stay as written, which usually means that the backticks were forgotten.',
  examples: { bad: ["const greeting = 'Hello, ${name}';"], good: ['const greeting = `Hello, ${name}`;'] },
  messages: { placeholder: 'A quoted string does not fill in `${…}`. Use backticks.' },
  visit: ({ report }) => ({
    Literal(node) {
      if (typeof node.value === 'string' && hasPlaceholder(node.value)) report({ node, messageId: 'placeholder' });
    },
  }),
});

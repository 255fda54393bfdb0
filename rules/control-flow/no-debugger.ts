import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'no-debugger',
  summary: 'Finds `debugger` statements.',
  why: 'One that is left in stops the program for anyone who has developer tools open. Set a breakpoint in the debugger instead.',
  examples: { bad: ['debugger;\nsave();'], good: ['save();'] },
  presets: { 'js-recommended': true },
  messages: { debugger: 'This statement stops the program when a debugger is attached. Remove it.' },
  visit: ({ report }) => ({
    DebuggerStatement: (node) => report({ node, messageId: 'debugger' }),
  }),
});

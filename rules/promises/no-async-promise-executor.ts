import { defineRule } from 'tslint-ng';
import { executorOf } from './shared/callbacks.ts';

export default defineRule({
  name: 'no-async-promise-executor',
  summary: 'Finds `async` functions that are passed to `new Promise`.',
  why: 'What an async executor throws does not reject the new promise, which then never settles. Code that can use `await` rarely needs `new Promise` around it.',
  examples: {
    bad: ['const settings = new Promise(async (resolve) => {\n  resolve(await load());\n});'],
    good: ['const settings = load();', 'const pause = new Promise((resolve) => {\n  setTimeout(resolve, 100);\n});'],
  },
  presets: { 'js-recommended': true },
  messages: {
    asyncExecutor: 'What an async executor throws does not reject the promise. Do the awaiting outside `new Promise`.',
  },
  visit: ({ source, scopes, report }) => ({
    NewExpression(node) {
      const executor = executorOf(node, scopes);
      if (executor?.async) report({ node: source.firstToken(executor), messageId: 'asyncExecutor' });
    },
  }),
});

import esquery from 'esquery';
import { defineRule, option, type TSESTree, type ValueOf } from 'tslint-ng';

const restriction = option
  .anyOf(
    option.string(),
    option.object({
      selector: option.string().required().describe('A selector for the nodes to report.'),
      message: option.string().describe('What to say in place of the standard message.'),
    }),
  )
  .describe('A selector, alone or with a message.');

function inFull(given: ValueOf<typeof restriction>): { selector: string; message?: string | undefined } {
  return typeof given === 'string' ? { selector: given } : given;
}

function errorInSelector(selector: string): string | undefined {
  try {
    return esquery.parse(selector.replace(/:exit$/, '')) ? undefined : 'A selector must not be empty.';
  } catch (error) {
    return `"${selector}" is not a selector: ${(error as Error).message}`;
  }
}

export default defineRule({
  name: 'no-restricted-syntax',
  summary: 'Finds the syntax that the config restricts by selector.',
  why: 'A selector such as `TSEnumDeclaration` or `CallExpression[callee.name="setTimeout"]` makes a house rule with no code to write. Selectors are those of [esquery](https://github.com/estools/esquery), over ESTree nodes.',
  examples: {
    bad: [{ code: 'enum Size { Small }', options: [{ selector: 'TSEnumDeclaration', message: 'Use a union.' }] }],
    good: [{ code: "type Size = 'small';", options: ['TSEnumDeclaration'] }],
  },
  restOptions: restriction,
  checkOptions: (options) => options.map((given) => errorInSelector(inFull(given).selector)).find(Boolean),
  messages: {
    restricted: 'This project does not allow `{{selector}}`. Write this another way.',
    custom: '{{message}}',
  },
  visit: ({ options, report }) =>
    Object.fromEntries(
      options.map(inFull).map(({ selector, message }) => [
        // The space keeps a selector from being taken for the `done` hook.
        ` ${selector}`,
        (node: TSESTree.Node) =>
          report({ node, messageId: message ? 'custom' : 'restricted', data: { selector, message } }),
      ]),
    ),
});

import { defineRule, option } from 'tslint-ng';

const allow = (what: string, byDefault: boolean = false) =>
  option.boolean().default(byDefault).describe(`Allow ${what}.`);

const KINDS = {
  ArrayExpression: ['allowArray', 'array'],
  ArrowFunctionExpression: ['allowArrowFunction', 'arrow function'],
  CallExpression: ['allowCallExpression', 'result'],
  ClassDeclaration: ['allowAnonymousClass', 'class'],
  FunctionDeclaration: ['allowAnonymousFunction', 'function'],
  Literal: ['allowLiteral', 'value'],
  NewExpression: ['allowNew', 'instance'],
  ObjectExpression: ['allowObject', 'object'],
  TemplateLiteral: ['allowLiteral', 'value'],
} as const;

export default defineRule({
  name: 'import/no-anonymous-default-export',
  summary: 'Finds default exports that have no name.',
  why: 'A name can be searched for, shows in stack traces, and lets an editor offer the import.',
  examples: {
    bad: ['export default () => 1;', 'export default { retries: 3 };'],
    good: ['const settings = { retries: 3 };\nexport default settings;'],
  },
  options: [
    option.object({
      allowArray: allow('an array'),
      allowArrowFunction: allow('an arrow function'),
      allowCallExpression: allow('the result of a call', true),
      allowAnonymousClass: allow('a class with no name'),
      allowAnonymousFunction: allow('a function with no name'),
      allowLiteral: allow('a literal or a template'),
      allowObject: allow('an object'),
      allowNew: allow('the result of `new`'),
    }),
  ],
  messages: { anonymous: 'Give this {{what}} a name before exporting it as the default.' },
  visit: ({ options: [allowed], report }) => ({
    ExportDefaultDeclaration(node) {
      const { declaration } = node;
      if (!(declaration.type in KINDS) || ('id' in declaration && declaration.id)) return;
      const [key, what] = KINDS[declaration.type as keyof typeof KINDS];
      if (!allowed[key]) report({ node, messageId: 'anonymous', data: { what } });
    },
  }),
});

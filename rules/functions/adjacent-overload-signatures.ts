import { defineRule, option, type TSESTree } from 'tslint-ng';
import { overloadOf } from '../shared/syntax/overload-groups.ts';

export default defineRule({
  name: 'adjacent-overload-signatures',
  summary: "Finds overloads that are separated from the function's other signatures.",
  why: 'A reader who finds one group of signatures takes it for all of them, and their order decides which one a call gets. A getter and its setter belong together in the same way.',
  examples: {
    bad: ['interface Log {\n  write(text: string): void;\n  close(): void;\n  write(code: number): void;\n}'],
    good: ['interface Log {\n  write(text: string): void;\n  write(code: number): void;\n  close(): void;\n}'],
  },
  presets: { stylistic: true },
  options: [
    option.object({
      ignoreAccessors: option.boolean().default(false).describe('Allow a getter and its setter to stand apart.'),
    }),
  ],
  messages: {
    apart: 'Other code separates this from the previous signature of `{{name}}`. Move them together.',
    previous: 'The previous signature is here.',
  },
  visit({ source, options: [{ ignoreAccessors }], report }) {
    function check(members: readonly TSESTree.Node[]): void {
      if (members.length < 3) return;
      let lastByName: Map<string, TSESTree.Node> | undefined;
      members.forEach((node, index) => {
        const overload = overloadOf(node, source);
        if (!overload || (ignoreAccessors && overload.isAccessor)) return;
        const { name } = overload;
        const last = lastByName?.get(name);
        if (last && last !== members[index - 1]) {
          report({ node, messageId: 'apart', data: { name }, related: [{ node: last, messageId: 'previous' }] });
        }
        (lastByName ??= new Map()).set(name, node);
      });
    }
    return {
      BlockStatement: ({ body }) => check(body),
      ClassBody: ({ body }) => check(body),
      Program: ({ body }) => check(body),
      TSInterfaceBody: ({ body }) => check(body),
      TSModuleBlock: ({ body }) => check(body),
      TSTypeLiteral: ({ members }) => check(members),
    };
  },
});

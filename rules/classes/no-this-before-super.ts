import { defineRule, type TSESTree } from 'tslint-ng';
import { isNullOrUndefined } from 'tslint-ng/ast';
import { isInTypeQuery } from '../shared/variables/references.ts';
import { baseOfConstructor, BEFORE_SUPER, followSuperCalls } from './shared/super-calls.ts';

function usesInstance(node: TSESTree.Node): boolean {
  if (node.type === 'Super') return node.parent.type === 'MemberExpression';
  return node.type === 'ThisExpression' && !isInTypeQuery(node);
}

export default defineRule({
  name: 'no-this-before-super',
  summary: 'Finds `this` and `super.name` used before `super()` has been called.',
  why: 'In the constructor of a subclass there is no instance until `super()` returns, so using it earlier throws.',
  examples: {
    bad: ['class Admin extends User {\n  constructor() {\n    this.level = 9;\n    super();\n  }\n}'],
    good: ['class Admin extends User {\n  constructor() {\n    super();\n    this.level = 9;\n  }\n}'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: { tooEarly: '`{{keyword}}` throws if `super()` has not been called yet. Move it after that call.' },
  visit: ({ source, flow, report }) => ({
    MethodDefinition(method) {
      const base = baseOfConstructor(method);
      if (!base || isNullOrUndefined(base)) return;
      const early = new Set<TSESTree.Node>();
      followSuperCalls(method, flow, (node, states) => {
        if (usesInstance(node) && states & BEFORE_SUPER) early.add(node);
      });
      for (const node of early) report({ node, messageId: 'tooEarly', data: { keyword: source.textOf(node) } });
    },
  }),
});

import { defineRule, type Source, type TSESTree } from 'tslint-ng';
import { haveSameTokens, isElseIf } from 'tslint-ng/ast';
import { addToGroup, getOrCreate } from '../shared/collections.ts';
import { isLogical, operandsOf } from './shared/logical-operands.ts';

/** The keys of operands that must all hold. */
type Conjunction = readonly string[];

/** The alternatives that earlier branches of one chain have taken. */
class TakenBranches {
  /** Each alternative is filed under one of its keys, so that a long chain is not searched from end to end. */
  readonly #byKey = new Map<string, { keys: Conjunction; test: TSESTree.Node }[]>();
  readonly #operandsByText = new Map<string, TSESTree.Node[]>();

  constructor(private readonly source: Source) {}

  add(test: TSESTree.Expression): void {
    for (const keys of this.#alternativesOf(test)) {
      const sizeOf = (key: string): number => this.#byKey.get(key)?.length ?? 0;
      const rarest = keys.reduce((best, key) => (sizeOf(key) < sizeOf(best) ? key : best));
      addToGroup(this.#byKey, rarest, { keys, test });
    }
  }

  /** The earlier tests that between them catch every case in which the condition holds. */
  covering(condition: TSESTree.Expression): TSESTree.Node[] | undefined {
    const tests = new Set<TSESTree.Node>();
    for (const keys of this.#alternativesOf(condition)) {
      const held = new Set(keys);
      const taken = [...held]
        .flatMap((key) => this.#byKey.get(key) ?? [])
        .find((earlier) => earlier.keys.every((key) => held.has(key)));
      if (!taken) return undefined;
      tests.add(taken.test);
    }
    return [...tests];
  }

  #alternativesOf(test: TSESTree.Expression): Conjunction[] {
    return operandsOf(test, '||').map((alternative) => operandsOf(alternative, '&&').map((node) => this.#keyOf(node)));
  }

  /** Equal for operands with the same tokens, whatever the order within `&&` and `||`. */
  #keyOf(node: TSESTree.Expression): string {
    if (node.type === 'LogicalExpression' && node.operator !== '??') {
      const keys = operandsOf(node, node.operator).map((operand) => this.#keyOf(operand));
      return `(${keys.sort().join(node.operator)})`;
    }
    const { source } = this;
    const written = source.textOf(node);
    const parts = /\/[/*]/.test(written) ? source.tokensOf(node).map((token) => source.textOf(token)) : [written];
    const text = parts.join('').replace(/\s+/g, '');
    const alike = getOrCreate(this.#operandsByText, text, () => []);
    const index = alike.findIndex((other) => haveSameTokens(other, node, source));
    return `${text}#${index === -1 ? alike.push(node) - 1 : index}`;
  }
}

export default defineRule({
  name: 'no-dupe-else-if',
  summary: 'Finds `else if` branches that earlier tests in the chain always catch first.',
  why: 'Such a branch can never run. It is mostly a copied test that was not edited, or a special case placed after the general one.',
  examples: {
    bad: ['if (isMember) {\n  greet();\n} else if (isMember && isNew) {\n  welcome();\n}'],
    good: ['if (isMember && isNew) {\n  welcome();\n} else if (isMember) {\n  greet();\n}'],
  },
  presets: { 'js-recommended': true },
  messages: {
    unreachable:
      'Earlier tests catch every case of this one, so its branch never runs. Correct the test, or move it up.',
    earlier: 'This test comes first.',
  },
  visit: ({ source, report }) => ({
    IfStatement(first) {
      if (isElseIf(first) || first.alternate?.type !== 'IfStatement') return;
      const taken = new TakenBranches(source);
      for (let branch: TSESTree.Statement | null = first; branch?.type === 'IfStatement'; branch = branch.alternate) {
        const { test } = branch;
        const conditions = isLogical(test, '&&') ? [test, ...operandsOf(test, '&&')] : [test];
        const earlier = conditions.map((condition) => taken.covering(condition)).find(Boolean);
        if (earlier) {
          const related = earlier.map((node) => ({ node, messageId: 'earlier' as const }));
          report({ node: test, messageId: 'unreachable', related });
        }
        taken.add(test);
      }
    },
  }),
});

import { defineRule, option, type TSESTree } from 'tslint-ng';
import { ancestorFinder, isFunction } from 'tslint-ng/ast';
import { getOrCreate } from '../../shared/collections.ts';
import { loopAssigningTo } from '../../shared/syntax/binding-patterns.ts';
import { joinWithPrevious, split, twinBefore } from './edits.ts';

type Declaration = TSESTree.VariableDeclaration;
type Group = 'initialized' | 'uninitialized';
type Mode = 'always' | 'consecutive' | 'never';

const GROUPS: readonly Group[] = ['initialized', 'uninitialized'];
const modes = option.choice(['always', 'never', 'consecutive']);

const scopeOfVar = ancestorFinder(
  (node) => isFunction(node) || /^(?:Program|StaticBlock|TSModuleBlock)$/u.test(node.type),
);
const scopeOfOthers = ancestorFinder(({ type }) =>
  /^(?:(?:Block|For\w*|Switch)Statement|Program|StaticBlock|TSModuleBlock)$/u.test(type),
);

function groupOf({ init }: TSESTree.VariableDeclarator): Group {
  return init ? 'initialized' : 'uninitialized';
}

function has({ declarations }: Declaration, group: Group): boolean {
  return declarations.some((declarator) => groupOf(declarator) === group);
}

function isRequire({ init }: TSESTree.VariableDeclarator): boolean {
  return init?.type === 'CallExpression' && init.callee.type === 'Identifier' && init.callee.name === 'require';
}

function mixesRequires(declarators: readonly TSESTree.VariableDeclarator[]): boolean {
  return declarators.some(isRequire) && !declarators.every(isRequire);
}

export default defineRule({
  name: 'one-var',
  summary: 'Finds variables that are declared apart or together, against the chosen style.',
  why: 'One statement for a scope lists all its variables in one place. One for each variable makes lines easy to move and to step through. Either is easier to read than a mix.',
  examples: {
    bad: ['let width;\nlet height;', { code: 'let width, height;', options: ['never'] }],
    good: ['let width, height;', { code: 'let width;\nlet height;', options: ['never'] }],
  },
  fixable: true,
  options: [
    option
      .anyOf(
        modes,
        option.object({
          awaitUsing: modes.describe('The style for `await using`.'),
          const: modes.describe('The style for `const`.'),
          initialized: modes.describe('The style for variables that have an initialiser, whatever their keyword.'),
          let: modes.describe('The style for `let`.'),
          separateRequires: option
            .boolean()
            .describe('With `always`, calls of `require` get a statement of their own.'),
          uninitialized: modes.describe('The style for variables that have none.'),
          using: modes.describe('The style for `using`.'),
          var: modes.describe('The style for `var`.'),
        }),
      )
      .default('always')
      .describe('`always` wants one statement a scope, `never` one a variable, and `consecutive` joins neighbours.'),
  ],
  messages: {
    join: 'There is an earlier `{{kind}}` statement for {{what}}. Join the two.',
    split: 'This `{{kind}}` statement declares several variables. Give {{what}} a statement each.',
    requires: 'This statement mixes calls of `require` with other variables. Declare them apart.',
  },
  visit({ source, options: [settings], report }) {
    const separateRequires = typeof settings !== 'string' && settings.separateRequires;
    /** By scope: each keyword and group that has its one statement, as in `let initialized`. */
    const declared = new Map<TSESTree.Node | undefined, Set<string>>();

    function groupsWith(mode: Mode, { kind }: Declaration): Group[] {
      const key = kind === 'await using' ? 'awaitUsing' : kind;
      return GROUPS.filter(
        (group) => mode === (typeof settings === 'string' ? settings : (settings[group] ?? settings[key])),
      );
    }

    function reportStyle(node: Declaration, messageId: 'join' | 'split', groups: readonly Group[]): void {
      const what = groups.length === 1 ? `${groups[0]} variables` : 'variables';
      const fix = messageId === 'join' ? joinWithPrevious : split;
      report({ node, messageId, data: { kind: node.kind, what }, fix: () => fix(node, source) });
    }

    function checkAlways(node: Declaration, groups: readonly Group[]): void {
      if (separateRequires && groups.includes('initialized') && mixesRequires(node.declarations)) {
        report({ node, messageId: 'requires' });
      }
      const keyOf = (declarator: TSESTree.VariableDeclarator): string =>
        `${node.kind} ${separateRequires && isRequire(declarator) ? 'require' : groups.join()}`;
      const declarators = node.declarations.filter((declarator) => groups.includes(groupOf(declarator)));
      // A statement that loads modules may stand alone, unless such statements are a group of their own.
      const mayStandAlone = !separateRequires && declarators.some(isRequire);
      const seen = getOrCreate(
        declared,
        (node.kind === 'var' ? scopeOfVar : scopeOfOthers)(node),
        () => new Set<string>(),
      );
      // The variable of a `for…of` loop has no initialiser, but gets its value there.
      const isExempt = groups.length === 1 && loopAssigningTo(node);
      const keys = declarators.map(keyOf);
      if (mayStandAlone || !keys.some((key) => seen.has(key))) for (const key of keys) seen.add(key);
      else if (!isExempt) reportStyle(node, 'join', groups);
    }

    function checkConsecutive(node: Declaration, groups: readonly Group[]): void {
      const previous = twinBefore(node);
      if (!previous || mixesRequires([...previous.declarations, ...node.declarations])) return;
      if (groups.length > 1 || (has(node, groups[0]!) && has(previous, groups[0]!))) reportStyle(node, 'join', groups);
    }

    function checkNever(node: Declaration, groups: readonly Group[]): void {
      if (node.declarations.length === 1 || (node.parent.type === 'ForStatement' && node.parent.init === node)) return;
      if (groups.some((group) => has(node, group))) reportStyle(node, 'split', groups);
    }

    const checks = [
      ['always', checkAlways],
      ['consecutive', checkConsecutive],
      ['never', checkNever],
    ] as const;
    return {
      VariableDeclaration(node) {
        for (const [mode, check] of checks) {
          const groups = groupsWith(mode, node);
          if (groups.length > 0) check(node, groups);
        }
      },
    };
  },
});

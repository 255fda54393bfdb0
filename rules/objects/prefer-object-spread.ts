import { defineRule, fixOrSuggest, type Edit, type Source, type TSESTree } from 'tslint-ng';
import {
  getPropertyName,
  hasSideEffect,
  isParenthesized,
  Precedence,
  precedenceOf,
  ReferenceTracker,
  replaceExpression,
  requiredPrecedence,
} from 'tslint-ng/ast';
import { isPathFromGlobal } from '../shared/variables/built-in-names.ts';

function membersOf(argument: TSESTree.Node): TSESTree.Property[] {
  return argument.type === 'ObjectExpression' ? argument.properties.filter((member) => member.type === 'Property') : [];
}

/** `__proto__` and `super` concern the object that they are written in, which merging would change. */
function dependsOnOwnObject(member: TSESTree.Property, source: Source): boolean {
  return getPropertyName(member) === '__proto__' || (member.method && /\bsuper\b/u.test(source.textOf(member)));
}

/** `Object.assign` copies once all its arguments are evaluated, and a spread copies before the next one is. */
function mayChangeEarlierSource(args: readonly TSESTree.Node[]): boolean {
  const firstSpread = args.findIndex(({ type }) => type !== 'ObjectExpression');
  return firstSpread !== -1 && args.slice(firstSpread + 1).some((argument) => hasSideEffect(argument));
}

/** What stands between a literal's braces, without a trailing comma. A line comment at the end keeps its line break. */
function contentOf(object: TSESTree.ObjectExpression, source: Source): string {
  const [start, end] = [object.range[0] + 1, object.range[1] - 1];
  const last = source.tokenBefore([end, end])!;
  const text =
    last.value === ','
      ? source.textOf([start, last.range[0]]) + source.textOf([last.range[1], end])
      : source.textOf([start, end]);
  return source.commentsBefore([end, end]).at(-1)?.type === 'Line' ? text.trimStart() : text.trim();
}

function spreadOf(argument: TSESTree.Node, source: Source): string {
  const text = source.textOf(source.outerRange(argument));
  const isLoose = precedenceOf(argument, source) <= Precedence.Conditional && !isParenthesized(argument, source);
  return isLoose ? `...(${text})` : `...${text}`;
}

function toLiteral(node: TSESTree.CallExpression, source: Source): Edit {
  // Each part keeps the comma, the line break and the comments that follow it in the call.
  let position = source.tokenAfter(node.typeArguments ?? source.outerRange(node.callee), '(').range[1];
  let inner = '';
  for (const argument of node.arguments) {
    const [start, end] = source.outerRange(argument);
    const isLiteral = argument.type === 'ObjectExpression';
    inner += source.textOf([position, start]) + (isLiteral ? contentOf(argument, source) : spreadOf(argument, source));
    position = end;
    const next = source.tokenAfter([end, end])!;
    if (!isLiteral || argument.properties.length > 0 || next.value !== ',') continue;
    inner += source.textOf([end, next.range[0]]);
    position = next.range[1];
  }
  inner += source.textOf([position, node.range[1] - 1]);
  const literal = inner.includes('\n') ? `{${inner}}` : `{ ${inner.trim()} }`.replace(/^\{ +\}$/u, '{}');
  const isOperand = requiredPrecedence(node, source) > Precedence.Assignment && !isParenthesized(node, source);
  return replaceExpression(
    node,
    { text: isOperand ? `(${literal})` : literal, precedence: Precedence.Primary },
    source,
  );
}

export default defineRule({
  name: 'prefer-object-spread',
  summary: 'Finds `Object.assign` onto an object literal, where a spread would do.',
  why: 'A spread shows that the result is a new object, and TypeScript gives it a more exact type.',
  examples: {
    bad: ['const merged = Object.assign({}, defaults, given);'],
    good: ['const merged = { ...defaults, ...given };', 'Object.assign(settings, given);'],
  },
  fixable: true,
  messages: {
    assigned: '`Object.assign` is used to make a new object. Write one literal, with `...` for what it copies.',
    useLiteral: 'Write one literal.',
  },
  visit: ({ source, scopes, report }) => ({
    Program() {
      if (!source.text.includes('assign')) return;
      const wanted = { Object: { assign: { [ReferenceTracker.CALL]: true } } };
      for (const use of new ReferenceTracker(scopes).iterateGlobalReferences(wanted)) {
        const node = use.node as TSESTree.CallExpression;
        const args = node.arguments;
        if (args[0]?.type !== 'ObjectExpression' || args.some(({ type }) => type === 'SpreadElement')) continue;
        const members = args.flatMap(membersOf);
        // `Object.assign` runs accessors, where a literal would define them.
        if (args.length > 1 && members.some(({ kind }) => kind !== 'init')) continue;
        const isSafe =
          isPathFromGlobal(node.callee, scopes) &&
          !mayChangeEarlierSource(args) &&
          !members.some((member) => dependsOnOwnObject(member, source));
        report({
          node,
          messageId: 'assigned',
          ...fixOrSuggest(isSafe, { messageId: 'useLiteral', fix: () => toLiteral(node, source) }),
        });
      }
    },
  }),
});

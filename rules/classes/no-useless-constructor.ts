import { defineRule, type TSESTree } from 'tslint-ng';
import { rangeWithLine } from '../shared/edits/ranges.ts';
import { needsSemicolonBefore } from './shared/members.ts';

/** Whether the argument is the parameter again: `a` for `a`, and `...rest` for `...rest`. */
function repeats(argument: TSESTree.Node | undefined, parameter: TSESTree.Node): boolean {
  if (parameter.type === 'RestElement') {
    return argument?.type === 'SpreadElement' && repeats(argument.argument, parameter.argument);
  }
  return parameter.type === 'Identifier' && argument?.type === 'Identifier' && argument.name === parameter.name;
}

function isSpreadOfArguments(node: TSESTree.Node | undefined): boolean {
  return node?.type === 'SpreadElement' && node.argument.type === 'Identifier' && node.argument.name === 'arguments';
}

function onlyForwardsToSuper({ params, body: { body } }: TSESTree.FunctionExpression): boolean {
  const call = body.length === 1 && body[0]!.type === 'ExpressionStatement' ? body[0]!.expression : undefined;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Super') return false;
  if (call.arguments.length === 1 && isSpreadOfArguments(call.arguments[0])) {
    // Defaults and destructuring can have effects.
    return params.every(({ type }) => type === 'Identifier' || type === 'RestElement');
  }
  return (
    call.arguments.length === params.length &&
    params.every((parameter, index) => repeats(call.arguments[index], parameter))
  );
}

export default defineRule({
  name: 'no-useless-constructor',
  summary: 'Finds constructors that do what the default constructor does.',
  why: 'A class without a constructor gets one that passes its arguments to `super`. Writing that out adds nothing, unless it changes who may call it or declares parameter properties.',
  examples: {
    bad: ['class Timeout extends Error {\n  constructor(message: string) {\n    super(message);\n  }\n}'],
    good: ['class Timeout extends Error {}', 'class Clock {\n  private constructor() {}\n}'],
  },
  presets: { strict: true },
  messages: {
    useless: 'This constructor does only what the default one does. Remove it.',
    remove: 'Remove the constructor.',
  },
  visit: ({ source, report }) => ({
    MethodDefinition(node) {
      const { kind, value, accessibility } = node;
      if (kind !== 'constructor' || value.type !== 'FunctionExpression') return;
      const { superClass } = node.parent.parent;
      if (superClass ? !onlyForwardsToSuper(value) : value.body.body.length > 0) return;
      // In a subclass, even `public` can widen who may call the constructor.
      if (accessibility && (accessibility !== 'public' || superClass)) return;
      if (value.params.some(({ type, decorators }) => type === 'TSParameterProperty' || decorators.length > 0)) return;
      report({
        range: [node.range[0], node.key.range[1]],
        messageId: 'useless',
        suggestions: [
          {
            messageId: 'remove',
            fix: (edit) =>
              needsSemicolonBefore(node, source.tokenAfter(node)!, source)
                ? edit.replace(node, ';')
                : edit.remove(rangeWithLine(node, source)),
          },
        ],
      });
    },
  }),
});

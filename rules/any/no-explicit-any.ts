import { defineRule, option, type Suggestion, type TSESTree } from 'tslint-ng';
import { isFunctionOrFunctionType, replaceApart } from 'tslint-ng/ast';
import { referencedName } from '../shared/syntax/written-types.ts';

/** The `any[]`, `readonly any[]`, `Array<any>` or `ReadonlyArray<any>` that the keyword is the item type of. */
function arrayTypeAround({ parent }: TSESTree.TSAnyKeyword): TSESTree.Node | undefined {
  if (parent.type === 'TSArrayType') {
    return parent.parent.type === 'TSTypeOperator' && parent.parent.operator === 'readonly' ? parent.parent : parent;
  }
  const name = referencedName(parent.parent);
  return name === 'Array' || name === 'ReadonlyArray' ? parent.parent : undefined;
}

function annotatesRestParameter(type: TSESTree.Node | undefined): boolean {
  const annotated = type?.parent?.parent;
  return annotated?.type === 'RestElement' && isFunctionOrFunctionType(annotated.parent);
}

export default defineRule({
  name: 'no-explicit-any',
  summary: 'Finds the type `any`.',
  why: '`any` turns the type checker off for a value and for all that is derived from it. Write the real type, or `unknown`, which accepts every value but must be narrowed before use.',
  examples: {
    bad: ['function log(entry: any) {}', 'type Key = keyof any;'],
    good: [
      'function log(entry: unknown) {}',
      { code: 'type Handler = (...args: any[]) => void;', options: [{ ignoreRestArgs: true }] },
    ],
  },
  presets: { recommended: true },
  fixable: true,
  options: [
    option.object({
      fixToUnknown: option
        .boolean()
        .default(false)
        .describe('Lets `--fix` write `unknown`, although code that uses the value may then stop compiling.'),
      ignoreRestArgs: option.boolean().default(false).describe('Allow an array of `any` as a rest parameter.'),
    }),
  ],
  messages: {
    any: '`any` turns type checking off. Write the real type, or `unknown`.',
    useUnknown: 'Use `unknown`, which must be narrowed before use.',
    useNever: 'Use `never`, if no value is ever read or passed here.',
    usePropertyKey: 'Use `PropertyKey`, which means the same as `keyof any`.',
  },
  visit: ({ source, options: [{ fixToUnknown, ignoreRestArgs }], report }) => ({
    TSAnyKeyword(node) {
      if (ignoreRestArgs && annotatesRestParameter(arrayTypeAround(node))) return;
      const { parent } = node;
      const unknown = annotatesRestParameter(node) ? 'unknown[]' : 'unknown';
      const suggestions: Suggestion<'useUnknown' | 'useNever' | 'usePropertyKey'>[] =
        parent.type === 'TSTypeOperator' && parent.operator === 'keyof'
          ? [{ messageId: 'usePropertyKey', fix: () => replaceApart(parent, 'PropertyKey', source) }]
          : [
              { messageId: 'useUnknown', fix: (edit) => edit.replace(node, unknown) },
              { messageId: 'useNever', fix: (edit) => edit.replace(node, 'never') },
            ];
      report({ node, messageId: 'any', fix: fixToUnknown ? suggestions[0]!.fix : undefined, suggestions });
    },
  }),
});

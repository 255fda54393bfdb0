import { option, type Context, type Option, type ValueOf } from 'tslint-ng';

function check(description: string): Option<boolean, true> {
  return option.boolean().default(true).describe(description);
}

export const voidReturnOptions = option.object({
  arguments: check('Check functions that are passed as arguments.'),
  attributes: check('Check functions that are passed as JSX attributes.'),
  inheritedMethods: check('Check members against those of the types that a class or interface extends or implements.'),
  properties: check('Check the functions in object literals.'),
  returns: check('Check functions that are returned.'),
  variables: check('Check functions that are assigned, and the disposal methods of resources.'),
});

export const conditionalOptions = option.object({
  flagUnions: option
    .choice(['all', 'none', 'strict'])
    .default('none')
    .describe('Which values that may be a promise to report: all, none, or (`strict`) those of type `T | Promise<T>`.'),
});

export type VoidReturnOptions = ValueOf<typeof voidReturnOptions>;
export type FlagUnions = ValueOf<typeof conditionalOptions>['flagUnions'];

export const messages = {
  condition: 'A promise is always truthy, whatever it resolves to. Await it.',
  predicate: 'This predicate returns a promise, which is always truthy. Await the results first, then test them.',
  spread: 'Spreading a promise does not spread its value. Await it.',
  voidCallback:
    'This function returns a promise where nothing is expected, so a rejection goes unnoticed. Handle the promise inside a synchronous function.',
  voidInherited:
    'This member returns a promise, but in `{{base}}` it returns `void`, so callers will not wait for it. Make the two agree.',
  asyncDispose:
    'This `Symbol.dispose` method returns a promise, which nothing waits for. Use `Symbol.asyncDispose` and `await using`.',
};

export type RuleContext = Context<keyof typeof messages, unknown, true>;

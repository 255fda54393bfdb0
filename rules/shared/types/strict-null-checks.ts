import { option, type Context } from 'tslint-ng';

/** Spread into the options of a rule that cannot tell nullable types from others without `strictNullChecks`. */
export const strictNullChecksOption = {
  allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: option
    .boolean()
    .default(false)
    .describe('Do not report that `strictNullChecks` is off, although the results are then unreliable.'),
};

export const strictNullChecksMessage = {
  needsStrictNullChecks:
    'Without `strictNullChecks`, no type shows `null` or `undefined`, so this rule is unreliable. Turn that option on.',
};

type Options = readonly [{ readonly [Name in keyof typeof strictNullChecksOption]: boolean }];

export function reportMissingStrictNullChecks(context: Context<keyof typeof strictNullChecksMessage, Options>): void {
  const [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: isWaived }] = context.options;
  if (!context.compilerOptions.strictNullChecks && !isWaived) {
    context.report({ range: [0, 0], messageId: 'needsStrictNullChecks' });
  }
}

import { option, type ValueOf } from 'tslint-ng';

const vars = option.choice(['all', 'local']);

const settings = option.object({
  vars: vars.default('all').describe('With `local`, leave out the global variables of a script.'),
  varsIgnorePattern: option.pattern().describe('Allow unused variables, types and imports whose names match.'),
  args: option
    .choice(['all', 'after-used', 'none'])
    .default('after-used')
    .describe('Which parameters to check. `after-used` allows those that a used parameter follows.'),
  argsIgnorePattern: option.pattern().describe('Allow unused parameters whose names match.'),
  caughtErrors: option.choice(['all', 'none']).default('all').describe('Whether to check `catch` parameters.'),
  caughtErrorsIgnorePattern: option.pattern().describe('Allow unused `catch` parameters whose names match.'),
  destructuredArrayIgnorePattern: option.pattern().describe('Allow unused array pattern elements whose names match.'),
  ignoreRestSiblings: option
    .boolean()
    .default(false)
    .describe('Allow unused properties beside a rest property, as in `{ secret, ...rest }`.'),
  ignoreClassWithStaticInitBlock: option
    .boolean()
    .default(false)
    .describe('Allow unused classes that have a `static` block.'),
  ignoreUsingDeclarations: option
    .boolean()
    .default(true)
    .describe('Count the disposal of a `using` or `await using` variable as its use.'),
  reportUsedIgnorePattern: option
    .boolean()
    .default(false)
    .describe('Report a used variable whose name matches an ignore pattern.'),
  enableAutofixRemoval: option
    .object({
      imports: option
        .boolean()
        .default(false)
        .describe('Remove unused imports with `--fix`, although loading a module can have effects.'),
    })
    .describe('Which removals are fixes instead of suggestions.'),
});

export const settingsOption = option
  .anyOf(vars, settings)
  .default({})
  .describe('The settings, or only the value of `vars`.');

/** Partial, since the short form gives nothing but `vars`. */
export type Settings = Partial<ValueOf<typeof settings>>;

import { option, type ValueOf } from 'tslint-ng';

const mode = option.choice(['always', 'ignorePackages', 'never']);
type Mode = ValueOf<typeof mode>;

const override = option.object({
  pattern: option.string().required().describe('A glob for module names.'),
  patternOptions: option.record(option.boolean()).describe('Options for minimatch.'),
  action: option
    .choice(['enforce', 'ignore'])
    .required()
    .describe('Whether to check them even as packages, or not at all.'),
});
type Override = ValueOf<typeof override>;

const details = option.record(option.anyOf(mode, option.boolean(), option.record(mode), option.list(override)));

const DETAILS =
  'A mode for each extension, directly or under `pattern`. Also takes `ignorePackages`, `checkTypeImports`, and `pathGroupOverrides`: a list of `{ pattern, patternOptions, action }`, whose action is `enforce` or `ignore`.';

export const extensionOptions = [
  option
    .anyOf(mode, details)
    .default('never')
    .describe('The mode for all extensions, or the next option. `ignorePackages` is `always`, except in packages.'),
  details.default({}).describe(DETAILS),
] as const;

export interface Policy {
  modeOf(extension: string): Mode;
  ignorePackages: boolean;
  checkTypeImports: boolean;
  overrides: readonly Override[];
}

export function policyOf(first: Mode | ValueOf<typeof details>, second: ValueOf<typeof details>): Policy {
  const [usual, given] = typeof first === 'string' ? [first, second] : ['never' as const, first];
  const modes = new Map(Object.entries({ ...given, ...(given['pattern'] as object | undefined) }));
  return {
    modeOf(extension) {
      const own = modes.get(extension);
      return typeof own === 'string' ? own : usual === 'ignorePackages' ? 'always' : usual;
    },
    ignorePackages: usual === 'ignorePackages' || given['ignorePackages'] === true,
    checkTypeImports: given['checkTypeImports'] === true,
    overrides: Array.isArray(given['pathGroupOverrides']) ? (given['pathGroupOverrides'] as Override[]) : [],
  };
}

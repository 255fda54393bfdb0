import { option, type Option } from 'tslint-ng';

export function names(description: string, byDefault: readonly string[] = []): Option<readonly string[], true> {
  return option.list(option.string()).default(byDefault).describe(description);
}

/** Lists by the name of an element. */
export function namesByTag(description: string): Option<Readonly<Record<string, readonly string[]>>, true> {
  return option.record(option.list(option.string())).default({}).describe(description);
}

export function listedFor(
  tag: string,
  lists: Readonly<Record<string, readonly string[]>>,
): readonly string[] | undefined {
  return Object.hasOwn(lists, tag) ? lists[tag] : undefined;
}

export const depthOption = option.integer().default(2).describe('How many levels of children to search.');

export const ignoreNonDomOption = option.boolean().default(false).describe('Leave components out.');

export const expressionRolesOption = option
  .boolean()
  .default(false)
  .describe('Allow an element whose `role` is computed.');

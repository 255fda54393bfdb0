import { option, type ValueOf } from 'tslint-ng';

const GROUPS = ['builtin', 'external', 'internal', 'unknown', 'parent', 'sibling', 'index', 'object', 'type'] as const;

export type Group = (typeof GROUPS)[number];

const group = option.choice(GROUPS);
const direction = option.choice(['ignore', 'asc', 'desc']).default('ignore');
const spacing = option.choice(['ignore', 'always', 'always-and-inside-groups', 'never']);

export const orderOption = option.object({
  groups: option
    .list(option.anyOf(group, option.list(group)))
    .default(['builtin', 'external', 'parent', 'sibling', 'index'])
    .describe('The groups in their order. Those in an inner list may mix, and those left out come last.'),
  pathGroups: option
    .list(
      option.object({
        pattern: option.string().required().describe('A glob for the name of the module.'),
        patternOptions: option
          .record(option.anyOf(option.boolean(), option.string(), option.number()))
          .describe('Options for minimatch.'),
        group: group.required().describe('The group that these modules go with.'),
        position: option.choice(['after', 'before']).describe('Puts them after or before that group, and not in it.'),
      }),
    )
    .default([])
    .describe('Places modules by their names. The first entry that matches counts.'),
  pathGroupsExcludedImportTypes: option
    .list(option.string())
    .default(['builtin', 'external', 'object'])
    .describe('The groups whose modules `pathGroups` does not move.'),
  distinctGroup: option
    .boolean()
    .default(true)
    .describe('Whether a path group with a `position` is set apart by empty lines.'),
  'newlines-between': spacing
    .default('ignore')
    .describe('Whether empty lines go between groups. `always` forbids them inside a group.'),
  'newlines-between-types': spacing.describe(
    'With `sortTypesGroup`, the same for imports of types and the line beside them.',
  ),
  consolidateIslands: option
    .choice(['inside-groups', 'never'])
    .default('never')
    .describe(
      'With `always-and-inside-groups`, demand empty lines around imports of several lines, and none between others.',
    ),
  sortTypesGroup: option
    .boolean()
    .default(false)
    .describe('Order the imports in the group `type` by the other groups.'),
  alphabetize: option
    .object({
      order: direction.describe('The order of module names.'),
      orderImportKind: direction.describe('For the same name, `asc` puts types before values.'),
      caseInsensitive: option.boolean().default(false).describe('Ignore case.'),
    })
    .describe('Sorts the imports in each group.'),
  named: option
    .anyOf(
      option.boolean(),
      option.object({
        enabled: option.boolean().default(false).describe('The value for the four keys below.'),
        import: option.boolean().describe('Sort `import { … }`.'),
        export: option.boolean().describe('Sort `export { … }`.'),
        require: option.boolean().describe('Sort `const { … } = require()`.'),
        cjsExports: option.boolean().describe('Sort `module.exports = { … }` and assignments to `exports`.'),
        types: option
          .choice(['mixed', 'types-first', 'types-last'])
          .default('mixed')
          .describe('Where names with `type` go.'),
      }),
    )
    .default(false)
    .describe('Also sorts the names in braces, as `alphabetize` says.'),
  warnOnUnassignedImports: option
    .boolean()
    .default(false)
    .describe("Also check imports with no names, such as `import './a.css'`."),
});

export type Settings = ValueOf<typeof orderOption>;

export function mistakeIn(settings: Settings): string | undefined {
  const groups = settings.groups.flat();
  const repeated = groups.find((name, index) => groups.indexOf(name) !== index);
  if (repeated) return `"groups" lists "${repeated}" twice.`;
  if (settings.sortTypesGroup && !groups.includes('type')) return '"sortTypesGroup" needs "type" in "groups".';
  if (settings['newlines-between-types'] && !settings.sortTypesGroup)
    return '"newlines-between-types" needs "sortTypesGroup".';
  const spacings = [settings['newlines-between'], settings['newlines-between-types']];
  if (settings.consolidateIslands === 'inside-groups' && !spacings.includes('always-and-inside-groups')) {
    return '"consolidateIslands" needs "newlines-between" or "newlines-between-types" to be "always-and-inside-groups".';
  }
  return undefined;
}

import { defineRule, option, type Reference, type TSESTree, type ValueOf } from 'tslint-ng';
import { getPropertyName, outermostWrapper } from 'tslint-ng/ast';
import { getOrCreate } from '../shared/collections.ts';

const GLOBAL_OBJECTS = ['globalThis', 'self', 'window'];

const entryOption = option.anyOf(
  option.string(),
  option.object({
    name: option.string().required().describe('The name of the global.'),
    message: option.string().describe('Text to add to the report, such as what to use instead.'),
  }),
);

const settingsOption = option.object({
  globals: option.list(entryOption).required().describe('The restricted globals.'),
  checkGlobalObject: option
    .boolean()
    .default(false)
    .describe('Also report them as properties of `globalThis`, `self` and `window`.'),
  globalObjects: option.list(option.string()).default([]).describe('Further names for the global object.'),
});

type Entry = ValueOf<typeof entryOption>;
type Settings = ValueOf<typeof settingsOption>;

interface Restrictions {
  adviceByName: ReadonlyMap<string, string>;
  globalObjects: readonly string[];
}

function isSettings(given: Entry | Settings | undefined): given is Settings {
  return typeof given === 'object' && 'globals' in given;
}

const compiled = new WeakMap<object, Restrictions>();

function restrictionsFrom(options: readonly (Entry | Settings)[]): Restrictions {
  const entries = options.flatMap((given) => (isSettings(given) ? given.globals : [given]));
  const settings = options.find(isSettings);
  return {
    adviceByName: new Map(
      entries.map((entry) => {
        const { name, message } = typeof entry === 'string' ? { name: entry, message: undefined } : entry;
        return [name, message ?? 'Use something else.'];
      }),
    ),
    globalObjects: settings?.checkGlobalObject ? [...GLOBAL_OBJECTS, ...settings.globalObjects] : [],
  };
}

function isUsedAsValue({ identifier: { parent }, isValueReference }: Reference): boolean {
  return isValueReference && parent.type !== 'TSTypeQuery' && parent.type !== 'TSQualifiedName';
}

export default defineRule({
  name: 'no-restricted-globals',
  summary: 'Finds uses of the globals that the config restricts.',
  why: 'Some globals, such as `event` and `name` in browsers, make a forgotten declaration run without an error. Others have a replacement in your project. Their use in types is not reported.',
  examples: {
    bad: [{ code: 'function onClick() {\n  track(event);\n}', options: ['event'] }],
    good: [{ code: 'function onClick(event) {\n  track(event);\n}', options: ['event'] }],
  },
  restOptions: option
    .anyOf(entryOption, settingsOption)
    .describe('Each restricted global, or a single object with `globals`.'),
  checkOptions: (options) =>
    options.length > 1 && options.some(isSettings) ? 'An object with `globals` must be the only option.' : undefined,
  messages: { restricted: 'This project does not allow the global `{{name}}`. {{advice}}' },
  visit({ source, scopes, options, report }) {
    const { adviceByName, globalObjects } = getOrCreate(compiled, options, () => restrictionsFrom(options));

    function checkName(node: TSESTree.Node, name: string): void {
      const advice = adviceByName.get(name);
      if (advice !== undefined) report({ node, messageId: 'restricted', data: { name, advice } });
    }

    function checkPropertyOf(globalObject: TSESTree.Node): void {
      const object = outermostWrapper(globalObject);
      const member = object.parent!;
      if (member.type !== 'MemberExpression' || member.object !== object) return;
      const name = getPropertyName(member);
      if (name === null) return;
      checkName(member.property, name);
      if (globalObjects.includes(name)) checkPropertyOf(member);
    }

    return {
      Program() {
        if (![...adviceByName.keys()].some((name) => source.text.includes(name))) return;
        const { through, variables } = scopes.global;
        const known = variables.flatMap(({ defs, references }) => (defs.length === 0 ? references : []));
        for (const { identifier, resolved } of [...through, ...known].filter(isUsedAsValue)) {
          checkName(identifier, identifier.name);
          if (resolved && globalObjects.includes(identifier.name)) checkPropertyOf(identifier);
        }
      },
    };
  },
});

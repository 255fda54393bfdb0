import { defineRule } from 'tslint-ng';
import { passes, unmetDemand } from './demands.ts';
import { nameHas } from './modifiers.ts';
import { visitNames, type Name } from './names.ts';
import { entriesFor, entryOption, type Entry } from './options.ts';
import { KINDS, TYPED_KINDS } from './selectors.ts';
import { typeNameOf } from './type-names.ts';

export default defineRule({
  name: 'naming-convention',
  summary: 'Finds names that break the conventions in the config.',
  why: `When names follow conventions, the shape of a name says what it is. Without options, types are in PascalCase and all else is in camelCase; variables may also be in UPPER_CASE, and imports in PascalCase.

One entry applies to each name: the first that fits it, in this order of selectors: its own kind; \`property\` or \`method\`; \`variableLike\`, \`memberLike\` or \`typeLike\`; \`accessor\`; \`default\`. Among entries with one selector, a \`filter\` comes before \`types\`, and those before \`modifiers\`.`,
  examples: {
    bad: [
      'const user_name = "Ada";',
      {
        code: 'const open = true;',
        options: [{ selector: 'variable', types: ['boolean'], prefix: ['is', 'has'], format: ['PascalCase'] }],
      },
    ],
    good: ['const userName = "Ada";\nconst MAX_USERS = 10;\ninterface UserRecord {}'],
  },
  presets: { all: true },
  needsTypes: true,
  restOptions: entryOption,
  messages: {
    wrongFormat: 'The {{kind}} `{{name}}` has the wrong format. Write {{part}} in {{formats}}.{{note}}',
    missingAffix: 'The {{kind}} `{{name}}` must {{side}} with {{affixes}}. Rename it.{{note}}',
    unwantedUnderscore: 'The {{kind}} `{{name}}` must not {{side}} with an underscore. Rename it.{{note}}',
    failsPattern: 'The {{kind}} `{{name}}` {{must}} match /{{pattern}}/. Rename it.{{note}}',
  },
  visit(context) {
    const { types, options, report } = context;
    const needingTypes: Name[] = [];

    function fitsSyntax(name: Name, { filter, modifiers = [] }: Entry): boolean {
      return (!filter || passes(name.text, filter)) && modifiers.every((modifier) => nameHas(name, modifier, context));
    }

    function check({ kind, node, text }: Name, entry: Entry | undefined): void {
      const demand = entry && unmetDemand(text, entry);
      if (!demand) return;
      const note = entry.failureMessage ? ` ${entry.failureMessage}` : '';
      report({ node, messageId: demand.messageId, data: { ...demand.data, kind: KINDS[kind], name: text, note } });
    }

    async function checkByType(name: Name): Promise<void> {
      const candidates = entriesFor(name.kind, options).filter((entry) => fitsSyntax(name, entry));
      if (!candidates.some((entry) => unmetDemand(name.text, entry))) return;
      const typeName = await typeNameOf(await types.of(name.node), types);
      check(
        name,
        candidates.find((entry) => !entry.types?.length || (typeName && entry.types.includes(typeName))),
      );
    }

    return {
      ...visitNames((name) => {
        const first = entriesFor(name.kind, options).find((entry) => fitsSyntax(name, entry));
        if (first?.types?.length && TYPED_KINDS.has(name.kind)) needingTypes.push(name);
        else check(name, first);
      }),
      async done() {
        await Promise.all(needingTypes.map(checkByType));
      },
    };
  },
});

import { defineRule, option, type Reference, type ValueOf, type Variable } from 'tslint-ng';
import { contains } from 'tslint-ng/ast';
import { isInInitializerOf } from '../shared/syntax/binding-patterns.ts';
import { isInOwnFunction, isInTypeQuery } from '../shared/variables/references.ts';
import { nameRange } from './shared/declaration-ranges.ts';

const settingsOption = option.object({
  functions: option.boolean().default(true).describe('Report a function that is used above its declaration.'),
  classes: option.boolean().default(true).describe('Report a class that an inner function uses above its declaration.'),
  enums: option.boolean().default(true).describe('Report an enum that an inner function uses above its declaration.'),
  variables: option
    .boolean()
    .default(true)
    .describe('Report a variable that an inner function uses above its declaration.'),
  typedefs: option
    .boolean()
    .default(true)
    .describe('Without `ignoreTypeReferences`, report a type that is used above its declaration.'),
  ignoreTypeReferences: option.boolean().default(true).describe('Allow any name to be used in a type.'),
  allowNamedExports: option.boolean().default(false).describe('Allow `export { name }` above the declaration.'),
});

/** Partial, since the short form gives nothing but `functions`. */
type Settings = Partial<ValueOf<typeof settingsOption>>;

function isEarly({ identifier, from, isValueReference }: Reference, { identifiers, scope }: Variable): boolean {
  const name = identifiers[0]!;
  if (identifier.range[1] < name.range[1]) return true;
  return isValueReference && from === scope && isInInitializerOf(name, identifier);
}

function isChecked(reference: Reference, variable: Variable, settings: Settings): boolean {
  const { identifier, from, isTypeReference } = reference;
  if (identifier.parent.type === 'ExportSpecifier') return !settings.allowNamedExports;
  if (from.type === 'functionType') return false;
  if (settings.ignoreTypeReferences !== false && (isTypeReference || isInTypeQuery(identifier))) return false;

  const definition = variable.defs[0]!;
  const runsAtOnce = isInOwnFunction(reference, variable);
  switch (definition.type) {
    case 'FunctionName':
      return settings.functions !== false;
    case 'Type':
      return settings.typedefs !== false;
    case 'Variable':
      return runsAtOnce || settings.variables !== false;
    case 'TSEnumName':
      return runsAtOnce || settings.enums !== false;
    case 'ClassName':
      // A class's decorators stand above its name, but are applied to the finished class.
      if (definition.node.decorators.some((decorator) => contains(decorator, identifier))) return false;
      return runsAtOnce || settings.classes !== false;
    default:
      return true;
  }
}

export default defineRule({
  name: 'no-use-before-define',
  summary: 'Finds names that are used above their declarations.',
  why: 'Until its declaration has run, a `let`, `const` or `class` throws, and a `var` is `undefined`. Declaring everything before its use rules that out, and lets a file be read from the top.',
  examples: {
    bad: ['greet(name);\nconst name = "Ada";'],
    good: ['const name = "Ada";\ngreet(name);', { code: 'start();\nfunction start() {}', options: ['nofunc'] }],
  },
  presets: { all: true },
  options: [
    option
      .anyOf(option.choice(['nofunc']), settingsOption)
      .default({})
      .describe('The settings, or `nofunc` for `{ "functions": false }`.'),
  ],
  messages: {
    tooEarly: '`{{name}}` is used before its declaration. Move the declaration above this use.',
    declared: '`{{name}}` is declared here.',
  },
  visit({ scopes, options: [given], report }) {
    const settings: Settings = given === 'nofunc' ? { functions: false } : given;

    function check(reference: Reference): void {
      const { identifier, init, resolved: variable } = reference;
      if (init || !variable?.identifiers[0] || !isEarly(reference, variable)) return;
      if (!isChecked(reference, variable, settings)) return;
      const data = { name: variable.name };
      const related = [{ range: nameRange(variable.identifiers[0]), messageId: 'declared', data }] as const;
      report({ node: identifier, messageId: 'tooEarly', data, related });
    }
    return {
      Program() {
        for (const scope of scopes.all) scope.references.forEach(check);
      },
    };
  },
});

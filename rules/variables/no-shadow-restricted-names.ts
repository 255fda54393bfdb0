import { defineRule, option, type Definition, type Variable } from 'tslint-ng';
import { isFunctionType } from 'tslint-ng/ast';
import { isInnerName } from '../shared/variables/declarations.ts';
import { writesOf } from '../shared/variables/writes.ts';

const RESTRICTED = new Set(['arguments', 'eval', 'globalThis', 'Infinity', 'NaN', 'undefined']);

/** `var undefined;` means what the global does. */
function staysUndefined(variable: Variable): boolean {
  const isPlainVariable = variable.defs.every(({ type }) => type === 'Variable');
  return variable.name === 'undefined' && isPlainVariable && writesOf(variable).length === 0;
}

/** Types, enum members such as `Kind.NaN`, and `namespace globalThis` leave the built-in values as they are. */
function bindsValue({ type, node }: Definition): boolean {
  return type !== 'Type' && !type.startsWith('TS') && !isFunctionType(node);
}

export default defineRule({
  name: 'no-shadow-restricted-names',
  summary: 'Finds declarations named `undefined`, `NaN`, `Infinity`, `globalThis`, `eval` or `arguments`.',
  why: 'Readers take these names for parts of the language, and will not suspect that one means something else.',
  examples: { bad: ['const NaN = 0;', 'function run(globalThis) {}'], good: ['function run(root) {}'] },
  presets: { 'js-recommended': true },
  options: [option.object({ reportGlobalThis: option.boolean().default(true).describe('Also report `globalThis`.') })],
  messages: { restricted: 'This gives the built-in name `{{name}}` another meaning. Rename it.' },
  visit({ scopes, options: [{ reportGlobalThis }], report }) {
    function check(variable: Variable): void {
      const { name, scope, defs } = variable;
      if (!RESTRICTED.has(name) || (name === 'globalThis' && !reportGlobalThis) || staysUndefined(variable)) return;
      if (scope.block.type === 'ClassDeclaration' && isInnerName(variable)) return;
      for (const definition of defs.filter(bindsValue)) {
        report({ node: definition.name, messageId: 'restricted', data: { name } });
      }
    }
    return {
      Program() {
        for (const scope of scopes.all) scope.variables.forEach(check);
      },
    };
  },
});

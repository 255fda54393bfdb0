import { defineRule, fixOrSuggest, option, type Source, type TSESTree } from 'tslint-ng';
import { findAncestor, isDirective, isFunction, type FunctionNode } from 'tslint-ng/ast';

function strictDirectivesOf(owner: FunctionNode | TSESTree.Program): TSESTree.Node[] {
  const block = owner.type === 'Program' ? owner : owner.body;
  if (block.type !== 'Program' && block.type !== 'BlockStatement') return [];
  return block.body.filter((statement) => isDirective(statement) && statement.directive === 'use strict');
}

function makesStrict(node: TSESTree.Node): boolean {
  return node.type === 'ClassBody' || (isFunction(node) && strictDirectivesOf(node).length > 0);
}

/** A file is taken for a module unless the config says otherwise, and may still be run as a script. */
function isSurelyModule({ path, ast }: Source): boolean {
  return /\.m[jt]s$/u.test(path) || ast.body.some(({ type }) => /^(?:Import|Export)/u.test(type));
}

export default defineRule({
  name: 'strict',
  summary: "Finds `'use strict'` that is missing, needless or in the wrong place.",
  why: 'Strict mode turns silent mistakes into errors. Modules and classes are always strict, so there the directive only adds noise. A script needs it, once for the file or once for each outermost function.',
  examples: {
    bad: ["'use strict';\nexport const size = 1;", { code: 'exports.size = 1;', filename: 'script.cjs' }],
    good: ['export const size = 1;', { code: "'use strict';\nexports.size = 1;", filename: 'script.cjs' }],
  },
  fixable: true,
  options: [
    option
      .choice(['safe', 'global', 'function', 'never'])
      .default('safe')
      .describe('Where a script has the directive. `safe` is `global` in CommonJS, and `function` elsewhere.'),
  ],
  messages: {
    module: "A module is always strict. Remove `'use strict'`.",
    needless: "This code is strict already. Remove `'use strict'`.",
    never: "The config allows no `'use strict'`. Remove it.",
    global: "`'use strict'` belongs at the top of the file. Put it there, and only there.",
    function: "`'use strict'` belongs at the top of each outermost function. Put it there, and only there.",
    parameters:
      "`'use strict'` is a syntax error in a function with default, rest or destructured parameters. Move it out.",
    wrap: "This function is not strict, and its parameters rule out `'use strict'`. Put it inside a strict function.",
    remove: 'Remove the directive.',
  },
  visit({ source, options: [given], report }) {
    const safeMode = source.sourceType === 'commonjs' ? 'global' : 'function';
    const scriptMode = given === 'safe' ? safeMode : given;
    const mode = source.sourceType === 'module' ? 'module' : scriptMode;

    function reportEach(directives: readonly TSESTree.Node[], messageId: typeof mode | 'needless'): void {
      for (const node of directives) {
        const isRemovable = messageId === 'needless' || messageId === 'module';
        const isSafe = messageId === 'needless' || isSurelyModule(source);
        const removal = isRemovable && fixOrSuggest(isSafe, { messageId: 'remove', fix: (edit) => edit.remove(node) });
        report({ node, messageId, ...removal });
      }
    }

    return {
      Program(node) {
        const directives = strictDirectivesOf(node);
        const [first, last] = [node.body[0], node.body.at(-1)!];
        if (mode !== 'global') reportEach(directives, mode);
        else if (directives.length > 0) reportEach(directives.slice(1), 'needless');
        else if (first) report({ range: [first.range[0], last.range[1]], messageId: 'global' });
      },
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(node: FunctionNode) {
        const directives = strictDirectivesOf(node);
        const [first, ...repeats] = directives;
        const hasSimpleParameters = node.params.every(({ type }) => type === 'Identifier');
        if (!first) {
          if (mode !== 'function' || findAncestor(node, (outer) => isFunction(outer) || outer.type === 'ClassBody'))
            return;
          report({ node, messageId: hasSimpleParameters ? 'function' : 'wrap' });
        } else if (!hasSimpleParameters) {
          report({ node: first, messageId: 'parameters' });
          reportEach(repeats, 'needless');
        } else if (mode === 'function') {
          reportEach(findAncestor(node, makesStrict) ? directives : repeats, 'needless');
        } else {
          reportEach(directives, mode);
        }
      },
    };
  },
});

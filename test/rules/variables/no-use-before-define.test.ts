import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-use-before-define.ts';

new RuleTester().run(rule, {
  valid: [
    'const walk = () => walk(); const [first, second = first] = list;',
    'let row: Row; let size: typeof limit; interface Row {} const limit = 1;',
    '@provide(Service) class Service { static shared = new Service(); }',
    'for (using file of files) read(file);',
    { code: 'start(); function start() {}', options: ['nofunc'] },
    { code: 'export { limit }; const limit = 1;', options: [{ allowNamedExports: true }] },
    {
      code: 'const make = () => [limit, Queue, Level]; const limit = 1; class Queue {} enum Level {}',
      options: [{ variables: false, classes: false, enums: false }],
    },
    { code: 'let row: Row; interface Row {}', options: [{ ignoreTypeReferences: false, typedefs: false }] },
  ],
  invalid: [
    { code: '[|start|](); function start() {}' },
    { code: 'const make = () => [[|limit|], [|Queue|], [|Level|]]; const limit = 1; class Queue {} enum Level {}' },
    {
      code: '[|limit|]; new [|Queue|](); const limit = 1; class Queue {}',
      options: [{ variables: false, classes: false }],
    },
    { code: 'const size = grow([|size|]); const { rank = [|rank|] } = row;' },
    { code: 'for (using file of open([|file|])) {}' },
    { code: 'function page(from = [|to|], to) {}' },
    { code: 'export { [|start|] }; function start() {}', options: ['nofunc'] },
    { code: 'let row: [|Row|]; interface Row {}', options: [{ ignoreTypeReferences: false }] },
  ],
});

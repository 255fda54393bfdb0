import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/class-methods-use-this.ts';

const interfaces = (setting) => [{ ignoreClassesThatImplementAnInterface: setting }];

new RuleTester().run(rule, {
  valid: [
    'abstract class View { constructor() {} static make() {} abstract draw(): void; size = 1; }',
    'class View { draw() { return () => this.size; } close = () => super.close(); open(by = this.owner) {} }',
    'class View { draw() { return class { [this.key] = 1; }; } }',
    { code: 'class View { draw() { return <this.Row />; } }', filename: 'file.tsx' },
    { code: 'class View { draw() {} #hide() {} }', options: [{ exceptMethods: ['draw', '#hide'] }] },
    { code: 'class View { draw = () => {}; }', options: [{ enforceForClassFields: false }] },
    { code: 'class View extends Base { override draw() {} }', options: [{ ignoreOverrideMethods: true }] },
    { code: 'class View implements Drawn { private draw() {} }', options: interfaces(true) },
  ],
  invalid: [
    {
      code: 'class View { [|async draw|]() { return function () { return this; }; } }',
      message: "async method 'draw'",
    },
    'class View { [|draw = |]() => {}; accessor hide = () [|=>|] {}; [|get size|]() { return class { of = this; }; } }',
    { code: 'class View { [|[draw]|]() {} }', options: [{ exceptMethods: ['draw'] }] },
    {
      code: 'class View implements Drawn { draw() {} [|protected fit|]() {} [|#hide|]() {} }',
      options: interfaces('public-fields'),
    },
  ],
});

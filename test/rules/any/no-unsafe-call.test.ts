import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/any/no-unsafe-call.ts';
import { files } from '../../support/loose-values.ts';

new RuleTester({ files }).run(rule, {
  valid: [
    "'text'.trim();",
    "import('./lazy');",
    "Function('return 1');",
    'new Date();',
    'String.raw`a`;',
    'interface Hook extends Function { (): void } declare const hook: Hook; hook();',
    'interface Factory extends Function { (): object } declare const factory: Factory; new factory();',
    'export type Function = () => void; declare const local: Function; local();',
    'interface Maker extends Function { new (): object } declare const Made: Maker; new Made();',
    '(() => {})();',
  ],
  invalid: [
    { code: '[|loose|](); [|loose?.start|](); [|loose|]`a`; [|new loose()|];', messageId: 'any' },
    { code: 'class Widget extends loose { constructor() { [|super|](); } }' },
    { code: 'declare const build: Missing; [|build|]();', message: 'could not be resolved' },
    { code: 'function start() { [|this|](); }', message: '`this` parameter' },
    { code: 'function run<F extends Function>(hook: F) { [|hook|](); [|new hook()|]; }', messageId: 'untypedFunction' },
    { code: 'interface Hook extends Function { (): void } declare const hook: Hook; [|new hook()|];' },
  ],
});

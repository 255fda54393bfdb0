import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-debugger.ts';

new RuleTester().run(rule, { valid: ['tools.debugger();'], invalid: ['while (stuck) [|debugger;|]'] });

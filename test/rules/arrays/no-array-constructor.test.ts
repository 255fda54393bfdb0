import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/no-array-constructor.ts';

new RuleTester().run(rule, {
  valid: [
    'const slots = new Array(24);',
    'const names = new Array<string>();',
    'const copy = Array(...rows);',
    'import { Array } from "./schema"; Array(Text, Count);',
  ],
  invalid: [
    { code: 'const sizes = [|new Array(38, /* EU */ 40)|];', output: 'const sizes = [38, /* EU */ 40];' },
    { code: 'const rows: string[] = [|new Array|];', output: 'const rows: string[] = [];' },
    { code: 'const rows = [|Array()|];', filename: 'file.js', output: 'const rows = [];' },
    { code: 'const cart = { items: [|new Array()|] };', suggestions: ['const cart = { items: [] };'] },
    { code: 'const row = [|Array(first, ...rest)|];', suggestions: ['const row = [first, ...rest];'] },
    { code: 'start()\n[|Array(1, 2)|].forEach(run)', output: 'start()\n;[1, 2].forEach(run)' },
    { code: 'turns++\n[|Array(1, 2)|].forEach(run)', suggestions: ['turns++\n[1, 2].forEach(run)'] },
  ],
});

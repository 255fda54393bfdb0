// In JavaScript, JSDoc comments count as annotations and assertions do in TypeScript.
import { RuleTester } from 'tslint-ng/testing';
import noUnsafeArgument from '../../rules/any/no-unsafe-argument.ts';
import noUnsafeAssignment from '../../rules/any/no-unsafe-assignment.ts';
import noUnsafeMemberAccess from '../../rules/any/no-unsafe-member-access.ts';
import noUnsafeReturn from '../../rules/any/no-unsafe-return.ts';
import noMisusedPromises from '../../rules/promises/no-misused-promises/index.ts';
import noUnusedVars from '../../rules/variables/no-unused-vars/index.ts';

const tester = new RuleTester({ filename: 'file.js', compilerOptions: { checkJs: true } });

tester.run(noUnsafeAssignment, {
  valid: [
    'const port = /** @type {number} */ (JSON.parse(""));',
    'const port = /** @type {number} */ ((/** @type {any} */ (Date.now())));',
    '/** @type {unknown} */\nexport const body = JSON.parse("");',
    'class Reply {\n/** @type {unknown} */\nbody = JSON.parse(""); }',
  ],
  invalid: [
    { code: 'const [|port = /** @type {any} */ (Date.now())|];' },
    { code: 'const [|port = /* @type {number} */ (JSON.parse(""))|];' },
    { code: '/** @type {number} */\nconst [|port = JSON.parse("")|];' },
    { code: 'const [|port = /** @type {number} */ (JSON.parse(""))|];', filename: 'file.ts' },
  ],
});

tester.run(noUnsafeArgument, { valid: ['Math.abs(/** @type {number} */ (JSON.parse("")));'] });
tester.run(noUnsafeMemberAccess, { valid: ['/** @type {string} */ (JSON.parse("")).length;'] });

tester.run(noUnsafeReturn, {
  valid: [
    'function read() { return /** @type {string} */ (JSON.parse("")); }',
    '/** @returns {any} */\nexport const read = () => JSON.parse("");',
  ],
  invalid: [{ code: '/** @returns {string} */\nfunction read() { [|return JSON.parse("");|] }' }],
});

tester.run(noMisusedPromises, {
  invalid: [{ code: 'async function save() {}\n/** @type {() => void} */\nconst onClose = [|save|];' }],
});

const imported = 'import { Shelf } from "./shelf.js";';

tester.run(noUnusedVars, {
  valid: [
    `${imported} /** @param {Shelf} shelf */ export const count = (shelf) => shelf.size;`,
    `${imported} /** @typedef {{ all: Map<string, Shelf[]> }} Store */`,
    `${imported} export function all() { return /** @type {(...each: (typeof Shelf.kinds)[]) => void} */ (use); }`,
    `${imported} /** @implements Shelf */ export class Rack {}`,
    `${imported} /** See {@link Shelf}. */ export class Rack {}`,
  ],
  invalid: [
    '/** @param {string} Shelf A Shelf. */',
    '/** @type {{ Shelf: "Shelf" | store.Shelf }} */',
    '/* @type {Shelf} */',
    'export function all(Shelf) { /** @type {Shelf} */ use(Shelf); }',
  ].map((code) => ({ code: `import { [|Shelf|] } from "./shelf.js";\n${code}`, suggestions: [code] })),
});

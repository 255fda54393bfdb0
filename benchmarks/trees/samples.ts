// Seeded programs: generated from a grammar, or made of others by small changes.
import type { Sample } from './comparison.ts';
import { GRAMMAR } from './grammar.ts';

/** Gives a whole number below its argument. */
export type Random = (limit: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[random(items.length)]!;
}

function expand(name: string, depth: number, random: Random): string {
  const forms = GRAMMAR[name]!;
  const form = depth <= 0 ? forms[0]! : pick(forms, random);
  return form.replace(/‹(\w+)›/g, (_, inner: string) => expand(inner, depth - 1 - random(2), random));
}

const NAMES = ['a.ts', 'a.ts', 'a.tsx', 'a.tsx', 'a.js', 'a.jsx', 'a.d.ts'];
const STARTS = ['', '', '', '', '#!/bin/node\n', '// 😀\n', 'export {};\n'];

export function generated(random: Random): Sample {
  const text = pick(STARTS, random) + expand('program', 4 + random(6), random);
  return { path: pick(NAMES, random), text, sourceType: random(8) === 0 ? 'script' : 'module' };
}

const TOKEN = /[\w$]+|\s+|\.\.\.|=>|\?\.|[^]/gu;
const TRIVIA = [' ', '\n', '/* c */', '/** @type {A} */', '// c\r\n', '\u00a0', '\u2028'];
const INSERTS = [
  ...`( ) [ ] { } < > <> , ; : ? ! = . ... ?. => * @a #a \` ' " \\ / 1 'a' a this new typeof import extends`.split(' '),
  ...GRAMMAR['modifier']!.slice(0, -1).map((modifier) => ` ${modifier} `),
];

/** Deletes, repeats, moves or inserts a token or two. */
export function mutated(sample: Sample, random: Random): Sample {
  const tokens = sample.text.match(TOKEN) ?? [''];
  for (let count = 1 + random(2); count > 0; count--) {
    const at = random(tokens.length);
    const token = tokens[at]!;
    const changes = [
      '',
      token + token,
      pick(tokens, random),
      pick(INSERTS, random),
      token + pick(INSERTS, random),
      token + pick(TRIVIA, random),
      pick(TRIVIA, random) + token,
      `(${token})`,
    ];
    tokens[at] = pick(changes, random);
  }
  return { ...sample, text: tokens.join('') };
}

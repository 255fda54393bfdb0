// Generators of code for the tests that run it before and after fixing.
import fc from 'fast-check';

export type Code = fc.Arbitrary<string>;

const HOLE = /\$\$|\$(?!\{)/g;

export const anyOf = (...texts: string[]): Code => fc.constantFrom(...texts);

/**
 * Puts generated text in place of each `$` in one of the forms. The parts take turns, and the last one fills what is
 * left. `${` stays as it is, and `$$` stands for a dollar sign.
 */
export function fill(forms: readonly string[], ...parts: Code[]): Code {
  return fc.constantFrom(...forms).chain((form) => {
    const holes = (form.match(HOLE) ?? []).filter((found) => found === '$');
    const fillings = fc.tuple(...holes.map((_, index) => parts[index] ?? parts.at(-1)));
    return fillings.map((texts) => {
      let next = 0;
      return form.replace(HOLE, (found) => (found === '$' ? texts[next++] : '$'));
    });
  });
}

/** Nests the forms in each other, with a leaf in each innermost hole. */
export function nested(forms: readonly string[], leaves: Code, depth: number): Code {
  if (depth === 0) return leaves;
  return fill(forms, fc.oneof(leaves, nested(forms, leaves, depth - 1)));
}

const BESIDE_OPERATORS = [
  ...['$', '$', '$', '$', '!$', 'typeof $', '$ + 1', '2 * $', '$ === true', '$ || 7', 'log(7) && $'],
  ...['$ ? 1 : 2', '($).constructor', '($)?.length', '[$]', '(() => $)()', '(log(7), $)', '`<${$}>`'],
];

const AMONG_STATEMENTS = [
  ...['return $;', 'return $;', 'return $;', 'if ($) return 1;', 'for (let once = $; ; ) return once;'],
  // Without semicolons, a new first or last token can join two lines.
  'log(log)\nlog($)',
  'const before = log\n$\nreturn before',
  'const result = $\nreturn result',
];

/** Bodies that use the expression where precedence or an automatic semicolon matters. */
export function inTightPlaces(expression: Code): Code {
  return fill(AMONG_STATEMENTS, fill(BESIDE_OPERATORS, expression));
}

/** Bodies in which the next line would continue the expression if it ended in a name, and not in a type or `++`. */
export function beforeOpenLine(expression: Code): Code {
  const lines = anyOf('(log)(8)', '`${log(8)}`', '[log(8)].length');
  return fill(['const result = $\n$\nreturn result', 'let result; result = $\n$\nreturn result'], expression, lines);
}

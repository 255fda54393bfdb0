import { option, type Source } from 'tslint-ng';

/** An option for a typed rule with an untyped namesake in ESLint. `migrate` sets it where a config had the namesake. */
export const syntaxModeOption = {
  ignoreTypesInJavaScript: option
    .boolean()
    .default(false)
    .describe("In JavaScript files, judge by syntax alone, as ESLint's rule of this name does."),
};

export function judgesBySyntax(settings: { ignoreTypesInJavaScript: boolean }, source: Source): boolean {
  return settings.ignoreTypesInJavaScript && !source.isTypeScript;
}

import { option, type Source } from 'tslint-ng';

/** For a typed rule that extends one of ESLint's. `migrate` sets it where the config had ESLint's. */
export const syntaxModeOption = {
  ignoreTypesInJavaScript: option
    .boolean()
    .default(false)
    .describe("In JavaScript files, judge by syntax alone, as ESLint's rule of this name does."),
};

export function judgesBySyntax(settings: { ignoreTypesInJavaScript: boolean }, source: Source): boolean {
  return settings.ignoreTypesInJavaScript && !source.isTypeScript;
}

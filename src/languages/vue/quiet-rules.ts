export const QUIET_IN_TEMPLATES: ReadonlySet<string> = new Set([
  // What a template assigns to a constant or an import goes into the ref that it holds.
  'no-const-assign',
  'no-import-assign',
  // It reads the markup's text too.
  'no-irregular-whitespace',
  // A template runs after the scripts, wherever it is written.
  'no-use-before-define',
]);

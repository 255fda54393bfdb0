/** Escapes what a template would read as its own syntax, in text whose backslashes already are escapes. */
export function escapeForTemplate(raw: string): string {
  return raw.replace(/\\[^]|`|\$\{/g, (found) => (found.startsWith('\\') ? found : `\\${found}`));
}

/** Whether the text has an escape such as `\1`, `\01` or `\8`, which a string may hold but a template may not. */
export function hasLegacyEscape(raw: string): boolean {
  return [...raw.matchAll(/\\(?:(0\d|[1-9])|[^])/g)].some(([, digits]) => digits !== undefined);
}

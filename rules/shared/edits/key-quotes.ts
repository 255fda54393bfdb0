/** Whether the name is no identifier, so that it needs quotes as a property's key. */
export function requiresQuotes(name: string): boolean {
  return !/^[\p{ID_Start}$_][\p{ID_Continue}$\u200C\u200D]*$/u.test(name);
}

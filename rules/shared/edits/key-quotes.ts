export function requiresQuotes(name: string): boolean {
  return !/^[\p{ID_Start}$_][\p{ID_Continue}$\u200C\u200D]*$/u.test(name);
}

/** The names by which code reaches the global object. */
export const GLOBAL_OBJECTS: readonly string[] = ['global', 'globalThis', 'window'];

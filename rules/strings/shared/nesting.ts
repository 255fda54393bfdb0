/** How deep to look into arrays of arrays. A generic type can make a new array type at each level, with no end. */
export const MAX_NESTING = 10;

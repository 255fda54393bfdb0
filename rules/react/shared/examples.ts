/** An example for a rule's page that has JSX in it. */
export function jsx(
  code: string,
  options: readonly unknown[] = [],
): { code: string; filename: string; options: readonly unknown[] } {
  return { code, filename: 'example.tsx', options };
}

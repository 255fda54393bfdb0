/** Prints a Markdown table, which reads well in a terminal and pastes into the docs. Figures align to the right. */
export function printTable(header: string[], rows: (string | number)[][], textColumns = 1): void {
  const body = rows.map((row) => row.map(String));
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...body.map((row) => row[column]?.length ?? 0)),
  );
  const ruler = widths.map((width, column) => (column < textColumns ? '-' : ':').padStart(width, '-'));
  console.log();
  for (const row of [header, ruler, ...body]) {
    const cells = widths.map((width, column) => {
      const cell = row[column] ?? '';
      return column < textColumns ? cell.padEnd(width) : cell.padStart(width);
    });
    console.log(`| ${cells.join(' | ')} |`);
  }
}

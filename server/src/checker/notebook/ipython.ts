/** IPython's own lines: `%magic`, `!command`, either after an assignment, and `name?`. */
const IPYTHON_LINE = /^([ \t]*(?:[\w, ]+= *)?)(%[a-z].*|![^=\r\n].*|\?{1,2}[\w.]+|[\w.]+\?{1,2} *)$/gim;
const CELL_MAGIC = /^\s*%%.*/;
/** Any other cell magic hands the cell to another language. */
const PYTHON_CELL_MAGIC = /^\s*%%(time|timeit|capture|prun)\b/;

/** Overwrites what is not Python, and keeps every offset. A number stands in for a line, so blocks stay whole. */
export function withoutIPython(cell: string): string {
  const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');
  if (CELL_MAGIC.test(cell) && !PYTHON_CELL_MAGIC.test(cell)) return blank(cell);
  return cell
    .replace(CELL_MAGIC, blank)
    .replace(IPYTHON_LINE, (_, before: string, command: string) => before + '0'.padEnd(command.length));
}

/** A path or a prefix as it is pasted into a shell. */
export function asArgument(path: string): string {
  const operand = path.startsWith("-") ? `./${path}` : path;
  if (/^[\w./:@+-]+$/.test(operand)) return operand;
  return process.platform === "win32" ? `"${operand}"` : `'${operand.replaceAll("'", "'\\''")}'`;
}

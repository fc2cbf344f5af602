/** CSS wants quotes around a number in `heading[depth=1]`, but nobody writes them. */
export function quoteNumbers(selector: string): string {
  return selector.replace(/("[^"]*"|'[^']*')|=\s*(-?\d[\w.%-]*)\s*\]/g, (_, quoted, value) => quoted ?? `="${value}"]`);
}

/** Text in a language's own capitals: Turkish dots its İ, and Greek drops its accents. */
export function capitalsIn(tag: string, text: string): string {
  return text.toLocaleUpperCase(tag);
}

export function pepUrl(number: number): string {
  return `https://peps.python.org/pep-${String(number).padStart(4, "0")}/`;
}

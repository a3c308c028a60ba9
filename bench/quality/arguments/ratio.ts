export function ratio(part: number, whole: number): string {
  return whole === 0 ? "none" : (part / whole).toFixed(2);
}

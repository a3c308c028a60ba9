/** The numbers of those proposals that have one, ascending. */
export function pepNumbers(proposalIds: string[]): number[] {
  const numbers = proposalIds.flatMap((id) => /^pep-(\d+)$/.exec(id)?.[1] ?? []).map(Number);
  return [...new Set(numbers)].sort((a, b) => a - b);
}

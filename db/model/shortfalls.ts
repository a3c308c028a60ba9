/** Something that the last sync should have brought and did not. */
export interface Shortfall {
  /** "The typing-sig list", or "12 cited threads on github.com". Never a path or a server's own words. */
  name: string;
  cause: keyof typeof CAUSES;
}

const CAUSES = {
  unreachable: "the server could not be reached. Check the network, and run the command again.",
  limited: "the server wanted no more requests. Run the command again later: it goes on from there.",
  token: "a token is needed. Set one, and run the command again.",
  failed: "not all could be fetched or read. Run the command again: it retries, and says what fails.",
};

export function describeShortfall({ name, cause }: Shortfall): string {
  return `${name}: ${CAUSES[cause]}`;
}

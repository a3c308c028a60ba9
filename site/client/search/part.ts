/** The page's element with this data attribute. */
export function part<Found extends HTMLElement>(name: string): Found {
  return document.querySelector(`[data-${name}]`) as Found;
}

/** The whole URL of a route, under whatever path the site is served from. */
export function siteUrl(path: string): string {
  return new URL((document.documentElement.dataset.base ?? "/") + path, location.href).href;
}

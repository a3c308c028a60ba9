// Loaded as a classic script before the first paint, so it imports nothing.
{
  const STORAGE_KEY = "typelore-theme";
  const root = document.documentElement;
  root.classList.add("scripted");

  /** Storage can be forbidden; the choice then lasts for this page only. */
  const withStorage = (use: (storage: Storage) => void): void => {
    try {
      use(localStorage);
    } catch {
      return;
    }
  };

  withStorage((storage) => (root.dataset.theme = storage.getItem(STORAGE_KEY) ?? ""));

  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || !target.closest("[data-theme-switch]")) return;
    const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const theme = (root.dataset.theme || preferred) === "dark" ? "light" : "dark";
    root.dataset.theme = theme;
    withStorage((storage) => storage.setItem(STORAGE_KEY, theme));
  });
}

/** The site's root, wherever the site is hosted or copied. */
export const root = new URL(document.documentElement.dataset.root ?? "./", location.href);

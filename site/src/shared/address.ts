/** The link to an address that is given from the site's root, such as "playground/". */
export const linkTo = (address: string): string => import.meta.env.BASE_URL + address;

/** The same in full, at the place for which the site is built. */
export const urlOf = (address: string): string => new URL(linkTo(address), import.meta.env.SITE).href;

// A citation points to wherever the site really is, even if it was built for another address. This runs in the page.
import { linkTo, urlOf } from "../shared/address.ts";

/** The text with its links to this site moved from where the site was built for to where it is being read. */
export const atThisSite = (text: string): string =>
  text.replaceAll(urlOf(""), () => new URL(linkTo(""), location.href).href);

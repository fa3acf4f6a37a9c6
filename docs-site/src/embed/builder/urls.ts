// The addresses that an owner types: the button's, and that of the folder with the scripts.

const HOST = /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?#]|$)/u;
/** Such as `apply.html`, which has the form of a host's name. */
const FILE = /^[^/?#]*\.(html?|php|aspx?|jsp|pdf|js|zip)([?#]|$)/i;
const EMAIL = /^[^\s@/:]+@[^\s@/]+$/;

const withHttps = (url: string): string =>
  HOST.test(url) && !FILE.test(url) ? `https://${url}` : url;

/** Without a scheme, a browser would look for `www.bank.example` under the owner's own page. */
export const completeLink = (href: string): string =>
  EMAIL.test(href) ? `mailto:${href}` : withHttps(href);

function schemeOf(url: string): string {
  try {
    return new URL(url, location.href).protocol;
  } catch {
    return "";
  }
}

/** Whether the button may link to `href`: a web page, an email address or a telephone number. */
export const isLink = (href: string): boolean => /^(https?|mailto|tel):$/.test(schemeOf(href));

/** Takes a script's address for its folder, and a bare name for a folder at the site's root. */
export function completeFolder(typed: string): string {
  if (!typed) return "";
  const folder = withHttps(typed).replace(
    /(browser\/)?(fv-calculator[\w.-]*\.js|sample\.html)(\?.*)?$/,
    "",
  );
  const isBare = !/^(\.{0,2}\/|[a-z]+:)/i.test(folder);
  return `${isBare ? "/" : ""}${folder}`.replace(/\/?$/, "/");
}

export const isWebFolder = (folder: string): boolean =>
  /^https?:$/.test(schemeOf(folder)) && !/[\\?#]|\.zip\/$/i.test(folder);

// Which bare addresses markdown-it links, where GFM links others.

/** Only the endings that no file name has. */
export const DOMAINS =
  /(?<=^|\s|(?![-_.:/@\\])\p{P})(?:[A-Za-z\d-]{1,63}\.){1,5}(?:com|net|org|edu|gov|io)(?::\d{2,5})?(?:\/(?:[\w./?#=&%~+-]{0,500}[\w/])?)?(?=$|\s|(?![-_@]|\.\w)\p{P})/gu;

/** An address ends at a bracket that it did not open. */
export function upToStrayBracket(address: string): string {
  let depth = 0;
  for (const { 0: bracket, index } of address.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth < 0) return address.slice(0, index);
  }
  return address;
}

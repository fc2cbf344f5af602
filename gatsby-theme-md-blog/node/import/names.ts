// File systems allow 255 bytes a name, and the date, a number and the extension need their share.
const MOST_BYTES = 160;

/** Letters and digits in their own case, with hyphens between: one part of a path, on any system and in any URL. */
export function safeName(text: string): string {
  let name = "";
  const words = text
    .normalize("NFC")
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{N}\p{M}_.-]+|\.{2,}/gu, "-");
  for (const letter of words.replace(/^[-_.]+/, "")) {
    if (Buffer.byteLength(name + letter) > MOST_BYTES) break;
    name += letter;
  }
  return name.replace(/[-.]+$/, "");
}

/** As `safeName`, for a title, whose punctuation means nothing in a URL. */
export function nameFromTitle(title: string): string {
  return safeName(title.replace(/[\s_-]+|\.(?!\w)/g, " ")).replace(/-{2,}/g, "-");
}

export function postFileName(day: string | undefined, slug: string): string {
  // With no date before it, such a name is no post to the theme, or is a device to Windows.
  const isReserved = /^(index|readme|con|prn|aux|nul|(com|lpt)\d)(\.|$)/i.test(slug);
  return day ? `${day}---${slug}.md` : `${isReserved ? `${slug.replace(".", "-")}-post` : slug}.md`;
}

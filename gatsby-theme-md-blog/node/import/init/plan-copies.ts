import fs from "node:fs";
import path from "node:path";
import { below, STATIC, type OldSite, type Placement } from "../../dialects/site/old-site.js";
import { isImageFile, isMarkdownFile } from "../../fs/file-kinds.js";
import type { ScannedFolder } from "./old-folder.js";

const SECRET = new RegExp(
  [
    String.raw`(^|/)\.(env|envrc|ssh|aws|gnupg|npmrc|netrc|htpasswd|dev\.vars)([./]|$)`,
    String.raw`\.(env|p12|pfx|jks|keystore|ppk|kdbx|tfstate|tfvars)$`,
    String.raw`(^|/)(id_(rsa|dsa|ecdsa|ed25519)|wp-config\.php|(sftp|ftp)(-config)?\.json)$`,
    String.raw`(^|/)(secrets?|credentials?|client_secret[^/]*|service-?account[^/]*)(\.(json|ya?ml|toml|ini|txt))?$`,
    String.raw`\.(pem|key)$`,
  ].join("|"),
  "i",
);
const PRIVATE_KEY = /^\s*-----BEGIN [A-Z ]*PRIVATE KEY/;

/** What builds or deploys a site. A generator that publishes its whole folder published these by accident. */
const TOOLING = new RegExp(
  `^${STATIC}/(${[
    String.raw`(netlify|wrangler|fly|vercel|now|firebase|app|s3_website|docker-compose|compose|staticman)\.(toml|jsonc?|ya?ml)`,
    String.raw`package(-lock)?\.json|yarn\.lock|pnpm-[\w-]+\.yaml|[^/]+\.(gemspec|config\.[cm]?js)`,
    String.raw`(rake|make|docker|proc|guard|grunt|gulp)file(\.js)?|(deploy|publish|build)[^/]*\.(sh|bat|ps1|rb|py|ya?ml)`,
  ].join("|")})$`,
  "i",
);
const DOT_FILE = /(^|[\\/])\./;
const SERVED_DOT_FILE = /\/\.(well-known(?=\/)|htaccess$|nojekyll$)/;

export interface Copies {
  /** The old path of each new one. */
  files: Map<string, string>;
  /** The files that stay behind, by the reason. */
  left: Map<string, string[]>;
}

function isSecret(file: string, { root }: ScannedFolder): boolean {
  if (SECRET.test(file)) return true;
  if (isImageFile(file) || isMarkdownFile(file) || fs.statSync(path.join(root, file)).size > 20_000) return false;
  return PRIVATE_KEY.test(fs.readFileSync(path.join(root, file), "latin1"));
}

/** Where the generator's reader puts a file, unless that would publish what must stay private. */
function safePlacement(file: string, site: OldSite, folder: ScannedFolder): Placement {
  const placed = site.place(file);
  if (!Array.isArray(placed) || !placed.length) return placed;
  const target = folder.targets.get(file);
  if (isSecret(file, folder) || (target && isSecret(target, folder)))
    return { leftBecause: "files that may hold secrets" };
  if (placed.some((to) => TOOLING.test(to))) return { leftBecause: "settings for building and deploying" };
  const isPublic = (paths: Placement): boolean => Array.isArray(paths) && paths.some((to) => below(STATIC, to));
  if (target && (DOT_FILE.test(target) || (isPublic(placed) && !isPublic(site.place(target))))) {
    return { leftBecause: "links to files that were not public" };
  }
  // A name in the old config is a part of some paths, and must not lead out of the new site.
  return placed.filter((to) => !DOT_FILE.test(to.replace(SERVED_DOT_FILE, "")));
}

export function planCopies(site: OldSite, folder: ScannedFolder): Copies {
  const copies: Copies = { files: new Map(), left: new Map() };
  const leave = (file: string, reason: string): void => {
    if (!copies.left.has(reason)) copies.left.set(reason, []);
    copies.left.get(reason)?.push(file);
  };
  for (const link of folder.strayLinks) leave(link, "links that lead out of the old site, or nowhere");
  for (const file of folder.files) {
    const placed = safePlacement(file, site, folder);
    if (!Array.isArray(placed)) leave(file, placed.leftBecause);
    else if (placed.some((to) => copies.files.has(to))) leave(file, "files whose new path another has");
    else for (const to of placed) copies.files.set(to, file);
  }
  return copies;
}

import fs from "node:fs";
import { isImageFile, isMarkdownFile } from "./file-kinds.js";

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

/** Files that build or deploy a site. A generator that publishes its whole folder published these by accident. */
const TOOLING = new RegExp(
  `^(${[
    String.raw`(netlify|wrangler|fly|vercel|now|firebase|app|s3_website|docker-compose|compose|staticman)\.(toml|jsonc?|ya?ml)`,
    String.raw`package(-lock)?\.json|yarn\.lock|pnpm-[\w-]+\.yaml|[^/]+\.(gemspec|config\.[cm]?js)`,
    String.raw`(rake|make|docker|proc|guard|grunt|gulp)file(\.js)?|(deploy|publish|build)[^/]*\.(sh|bat|ps1|rb|py|ya?ml)`,
  ].join("|")})$`,
  "i",
);

/** `name` is the file's path in its site, with forward slashes. */
export function isSecret(name: string, file: string): boolean {
  if (SECRET.test(name)) return true;
  if (isImageFile(name) || isMarkdownFile(name) || fs.statSync(file).size > 20_000) return false;
  return PRIVATE_KEY.test(fs.readFileSync(file, "latin1"));
}

/** `name` is a path from the root of what is published. */
export const isTooling = (name: string): boolean => TOOLING.test(name);

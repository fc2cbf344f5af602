/** docs/guides/existing-site.md says why Gatsby needs each. */
const PINS = { sharp: "^0.35.0", "@lezer/lr": "1.4.13" };

/** The field of a site's package.json in which each package manager looks for the pins. */
export const PIN_FIELDS = {
  npm: { overrides: PINS },
  // Later versions of sanitize-html ask for Node 22, and Yarn 1 then refuses to install on Node 20.
  yarn: { resolutions: { ...PINS, "sanitize-html": "2.17.5" } },
  pnpm: { pnpm: { overrides: PINS } },
};

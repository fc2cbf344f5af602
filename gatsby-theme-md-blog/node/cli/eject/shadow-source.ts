import path from "node:path";
import { THEME_NAME, type Shadowable } from "../../shadows/shadowable.js";

const RELATIVE_IMPORT = /(\bfrom\s+|\bimport\s*\(?\s*|\brequire\()"(\.\.?\/[^"]*)"/g;
const PAGE_QUERY = /^export const query = graphql`[^`]*`;$/m;

const importPath = (name: string): string => path.posix.join(THEME_NAME, "src", name);

/** The file with its imports pointed at the theme, through which they still reach the site's other shadows. */
export function copyOf({ name }: Shadowable, source: string): string {
  const folder = path.posix.dirname(name);
  return source.replace(RELATIVE_IMPORT, (_, lead, target) => `${lead}"${importPath(`${folder}/${target}`)}"`);
}

function componentWrapper(original: string, component: string, source: string): string[] {
  const [query] = PAGE_QUERY.exec(source) ?? [];
  return [
    ...(query ? ['import { graphql } from "gatsby";'] : []),
    'import * as React from "react";',
    `import Original from "${original}";`,
    "",
    query ? `export { Head } from "${original}";` : `export * from "${original}";`,
    "",
    `export default function ${component}(props: React.ComponentProps<typeof Original>): React.ReactNode {`,
    "  return (",
    "    <>",
    "      {/* Add what you like before or after the original. */}",
    "      <Original {...props} />",
    "    </>",
    "  );",
    "}",
    ...(query ? ["", "// Gatsby runs only a query that is written in the template's own file.", query] : []),
  ];
}

function moduleWrapper(original: string, source: string): string[] {
  const reexport = [
    "// What you export here takes the place of the original's export of that name.",
    `export * from "${original}";`,
  ];
  if (!/^export default\b/m.test(source)) return reexport;
  return [`import original from "${original}";`, "", ...reexport, "", "export default original;"];
}

/** A file that uses the original and so follows the theme's upgrades. */
export function wrapperOf({ name, file }: Shadowable, source: string): string {
  const [, component] = /^export default (?:function )?([A-Z]\w*)/m.exec(source) ?? [];
  const original = importPath(name);
  const isComponent = component && file.endsWith(".tsx");
  return `${(isComponent ? componentWrapper(original, component, source) : moduleWrapper(original, source)).join("\n")}\n`;
}

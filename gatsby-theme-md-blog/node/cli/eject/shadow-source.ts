import path from "node:path";
import { THEME } from "../../fs/theme-name.js";
import { type Shadowable } from "../../shadows/shadowable.js";

const RELATIVE_IMPORT = /(\bfrom\s+|\bimport\s*\(?\s*|\brequire\()"(\.\.?\/[^"]*)"/g;
const PAGE_QUERY = /^export const query = graphql`[^`]*`;$/m;

const importPath = (name: string): string => path.posix.join(THEME, "src", name);

/** The file with its imports pointed at the theme, through which they still reach the site's other shadows. */
export function copyOf({ name }: Shadowable, source: string): string {
  const folder = path.posix.dirname(name);
  return source.replace(RELATIVE_IMPORT, (_, lead, target) => `${lead}"${importPath(`${folder}/${target}`)}"`);
}

function componentWrapper(original: string, component: string, source: string): string[] {
  const [query] = PAGE_QUERY.exec(source) ?? [];
  const hasProps = !source.includes(`function ${component}()`);
  const hasHead = /^export (function|const) Head\b/m.test(source);
  return [
    ...(query ? ['import { graphql } from "gatsby";'] : []),
    'import * as React from "react";',
    `import Original from "${original}";`,
    "",
    hasHead ? `export { Head } from "${original}";` : `export * from "${original}";`,
    "",
    `export default function ${component}(${hasProps ? "props: React.ComponentProps<typeof Original>" : ""}): React.ReactElement {`,
    "  return (",
    "    <>",
    "      {/* Add what you like before or after the original. */}",
    `      <Original ${hasProps ? "{...props} " : ""}/>`,
    "    </>",
    "  );",
    "}",
    ...(query ? ["", "// Gatsby runs only a query that is written in the template's own file.", query] : []),
  ];
}

function moduleWrapper(original: string, source: string): string[] {
  const reexport = `export * from "${original}";`;
  const around = (...lines: string[]): string[] => [`import original from "${original}";`, "", reexport, "", ...lines];
  if (/^export default css`/m.test(source)) {
    const rules = ["export default css`", "  ${original}", "  /* Add your rules here. */", "`;"];
    return ['import { css } from "@emotion/react";', ...around(...rules)];
  }
  if (/^export default tokens\b/m.test(source)) {
    return around(
      "export default {",
      "  ...original,",
      "  // Set the tokens that you want to change.",
      "} satisfies typeof original;",
    );
  }
  return /^export default\b/m.test(source) ? around("export default original;") : [reexport];
}

/** A file that uses the original and so follows the theme's upgrades. */
export function wrapperOf({ name, file }: Shadowable, source: string): string {
  const [, component] = /^export default (?:function )?([A-Z]\w*)/m.exec(source) ?? [];
  const original = importPath(name);
  const isComponent = component && file.endsWith(".tsx");
  return `${(isComponent ? componentWrapper(original, component, source) : moduleWrapper(original, source)).join("\n")}\n`;
}

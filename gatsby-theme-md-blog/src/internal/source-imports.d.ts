declare module "!!./styles-loader.cjs!*" {
  const stylesByFile: Record<string, import("@emotion/react").SerializedStyles | string>;
  export default stylesByFile;
}

declare namespace NodeJS {
  interface Require {
    /** webpack's way to bundle the files of a folder, and load them by name. */
    context<Default>(
      folder: string,
      isDeep: boolean,
      names: RegExp,
    ): { (name: string): { default: Default }; keys(): string[] };
  }
}

/** The component that the `layout` option names. node/gatsby/host-plugins.ts leads this import to it. */
declare module "$md-blog/site-layout" {
  const Layout: import("react").ComponentType<{ location?: unknown; children: import("react").ReactNode }>;
  export default Layout;
}

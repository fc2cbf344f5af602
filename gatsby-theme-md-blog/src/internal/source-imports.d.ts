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

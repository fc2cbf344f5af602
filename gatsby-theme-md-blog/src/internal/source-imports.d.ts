/** webpack's way to import a file as text, past every loader. */
declare module "text.webpack[asset/source]!=!*" {
  const source: string;
  export default source;
}

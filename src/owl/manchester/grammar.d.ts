/** The build turns a Lezer grammar into its parser. */
declare module '*.grammar' {
  export const parser: import('@lezer/lr').LRParser;
}

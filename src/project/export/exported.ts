export interface Exported {
  readonly content: string | Uint8Array<ArrayBuffer>;
  /** What the format cannot hold. */
  readonly leftOut: readonly string[];
}

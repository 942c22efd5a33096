// The published typings describe an older release, without event handlers or the quads that `toRDF` gives.
declare module 'jsonld' {
  const jsonld: {
    expand(input: unknown, options: object): Promise<unknown>;
    toRDF(input: unknown, options: object): Promise<import('./collector').ParsedQuad[]>;
  };
  export default jsonld;
}

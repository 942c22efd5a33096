/** Of the project file and of what the browser stores. Each version has a frozen sample in `samples/`. */
export const FORMAT_VERSION = 2;

export const tooNew = (version: number): string =>
  `It was saved by a newer Railgraph (format ${version}; this one reads up to ${FORMAT_VERSION}). Update Railgraph to open it.`;

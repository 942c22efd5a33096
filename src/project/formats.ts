import type * as Writers from './export/writers';
import type * as Readers from './open/readers';

/** What a file is at first sight, before its format is known. */
export type Container = 'zip' | 'xml' | 'json' | 'text';

/** `tables` is the part of the data that fits rows and columns. */
export type Holding = 'ontology' | 'diagrams' | 'data' | 'tables' | 'one table' | 'project';

/** Readers and writers are given by name, so that the first screen can list the formats without loading them. */
interface FileFormat {
  readonly title: string;
  readonly container: Container;
  /** It gives undefined for a file of another format. */
  readonly reader: keyof typeof Readers;
  /** It is tried after the others of its container, and takes whatever they leave. */
  readonly isFallback?: true;
}

interface WritableFormat extends FileFormat {
  readonly writer: keyof typeof Writers;
  readonly mediaType: string;
  /** This decides which Export menus offer it. */
  readonly holds: readonly Holding[];
}

/** Every format, in the order of the menus. The key of one that can be written is its file extension. */
const TABLE = {
  ttl: {
    title: 'Turtle',
    container: 'text',
    reader: 'readTurtleFile',
    isFallback: true,
    writer: 'writeTurtleFile',
    mediaType: 'text/turtle',
    holds: ['ontology', 'data'],
  },
  jsonld: {
    title: 'JSON-LD',
    container: 'json',
    reader: 'readJsonLdFile',
    isFallback: true,
    writer: 'writeJsonLdFile',
    mediaType: 'application/ld+json',
    holds: ['ontology', 'data'],
  },
  graphol: {
    title: 'GRAPHOL',
    container: 'xml',
    reader: 'readGrapholFile',
    writer: 'writeGrapholFile',
    mediaType: 'application/xml',
    holds: ['ontology', 'diagrams'],
  },
  rdf: {
    title: 'RDF/XML',
    container: 'xml',
    reader: 'readRdfXmlFile',
    isFallback: true,
    writer: 'writeRdfXmlFile',
    mediaType: 'application/rdf+xml',
    holds: ['ontology', 'data'],
  },
  nt: {
    title: 'N-Triples',
    container: 'text',
    reader: 'readNTriplesFile',
    writer: 'writeNTriplesFile',
    mediaType: 'application/n-triples',
    holds: ['ontology', 'data'],
  },
  ofn: {
    title: 'Functional syntax',
    container: 'text',
    reader: 'readFunctionalFile',
    writer: 'writeFunctionalFile',
    mediaType: 'text/owl-functional',
    holds: ['ontology'],
  },
  owx: {
    title: 'OWL/XML',
    container: 'xml',
    reader: 'readOwlXmlFile',
    writer: 'writeOwlXmlFile',
    mediaType: 'application/owl+xml',
    holds: ['ontology'],
  },
  omn: {
    title: 'Manchester syntax',
    container: 'text',
    reader: 'readManchesterFile',
    writer: 'writeManchesterFile',
    mediaType: 'text/owl-manchester',
    holds: ['ontology'],
  },
  csv: {
    title: 'CSV',
    container: 'text',
    reader: 'readCsvFile',
    writer: 'writeCsvFile',
    mediaType: 'text/csv',
    holds: ['one table'],
  },
  xlsx: {
    title: 'Excel workbook',
    container: 'zip',
    reader: 'readWorkbookFile',
    writer: 'writeWorkbookFile',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    holds: ['tables'],
  },
  railgraph: {
    title: 'Railgraph project',
    container: 'json',
    reader: 'readRailgraphFile',
    writer: 'writeRailgraphFile',
    mediaType: 'application/json',
    holds: ['project', 'diagrams'],
  },
  gtfs: { title: 'GTFS', container: 'zip', reader: 'readFeedFile', isFallback: true },
  catalog: { title: 'XML catalog', container: 'xml', reader: 'readCatalogFile' },
  taf: { title: 'TAF TSI', container: 'xml', reader: 'readTafFile' },
} as const satisfies Record<string, FileFormat | WritableFormat>;

export type ReadableFormat = keyof typeof TABLE;

/** One that can be written. */
export type Format = { [F in ReadableFormat]: (typeof TABLE)[F] extends WritableFormat ? F : never }[ReadableFormat];

export const FORMATS: Record<ReadableFormat, FileFormat> & Record<Format, WritableFormat> = TABLE;

const READABLE = Object.keys(TABLE) as ReadableFormat[];

export const WRITABLE = READABLE.filter((format): format is Format => 'writer' in TABLE[format]);

export const isWritable = (format: string): format is Format => WRITABLE.some((each) => each === format);

export const holds = (format: Format, what: Holding): boolean => FORMATS[format].holds.includes(what);

export const formatsHolding = (what: Holding): Format[] => WRITABLE.filter((format) => holds(format, what));

/** The formats that such a file can have, in the order in which to try them. */
export function formatsIn(container: Container): ReadableFormat[] {
  const formats = READABLE.filter((format) => FORMATS[format].container === container);
  const isFallback = (format: ReadableFormat) => FORMATS[format].isFallback;
  return [...formats.filter((format) => !isFallback(format)), ...formats.filter(isFallback)];
}

/** `ontology` is the user's modules, and `all` is those, the shapes and the data together. */
export type Part = 'ontology' | 'data' | 'all';

/** The format that a file of this name is written in. */
export function formatOf(fileName: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase();
  return WRITABLE.find((format) => format === extension);
}

import { hash } from '../../base/hash';
import type { Source } from '../../rail/exchange/source';
import { messagesIn } from '../../rail/exchange/taf/elements';
import type { RdfDocument } from '../../rdf/collector';
import { isRecord } from '../../rdf/json';
import { ReadError } from '../../rdf/read-error';
import type { XmlElement } from '../../rdf/xml';
import { catalogEntries, isCatalog } from './catalog';
import type { Content } from './content';
import type { Sample } from './sample';

// The readers that `formats.ts` names. Each loads its parser only once it has recognised a file.

/** Gives undefined for a file of another format, and throws a `ReadError` for a bad one of its own. */
type Reader = (sample: Sample) => Promise<Content | RdfDocument | undefined>;

function exchange(source: Source, { container, bytes, text }: Sample): Content {
  const fingerprint = hash(container === 'zip' ? new TextDecoder('latin1').decode(bytes) : text);
  return { kind: 'exchange', source, fingerprint };
}

const isRdfRoot = ({ name }: XmlElement) => /(^|:)RDF$/.test(name);
const hasRdfAttribute = ({ attributes }: XmlElement) =>
  Object.keys(attributes).some((name) => /:(about|ID|nodeID)$/.test(name));

export const readTurtleFile: Reader = async ({ text }) => (await import('../../rdf/turtle-reader')).readTurtle(text);

/** N-Triples is Turtle, so only its name tells it apart. */
export const readNTriplesFile: Reader = async (sample) =>
  /\.nt$/i.test(sample.name) && /^(<|_:)/.test(sample.firstWords) ? readTurtleFile(sample) : undefined;

export const readJsonLdFile: Reader = async ({ text, json, contexts }) =>
  (await import('../../rdf/jsonld-reader')).readJsonLd(text, await json(), contexts);

export const readGrapholFile: Reader = async ({ text }) => {
  if (!/<graphol[\s>]/.test(text.slice(0, 2000))) return undefined;
  return { kind: 'diagrams', model: (await import('../../graphol/file/read')).readGraphol(text) };
};

export const readRdfXmlFile: Reader = async ({ text, xml }) => {
  const root = await xml();
  if (isRdfRoot(root) || hasRdfAttribute(root)) return (await import('../../rdf/rdfxml-reader')).readRdfXml(text, root);
  throw new ReadError(
    `It is XML, but its root element, <${root.name}>, is of no format that Railgraph reads.`,
    root.line,
  );
};

export const readFunctionalFile: Reader = async ({ text, firstWords }) => {
  if (!/^(Prefix|Ontology)\s*\(/.test(firstWords)) return undefined;
  return { kind: 'axioms', ...(await import('../../owl/syntax/functional-reader')).readFunctional(text) };
};

export const readManchesterFile: Reader = async ({ name, text, firstWords }) => {
  const startsLikeIt = /^(Prefix|Ontology|Class|(Object|Data|Annotation)Property|Datatype|Individual):(\s|<|$)/.test(
    firstWords,
  );
  const startsLikeTurtle = /^(@|<|PREFIX\s|BASE\s)/.test(firstWords);
  if (!startsLikeIt && (!/\.omn$/i.test(name) || startsLikeTurtle)) return undefined;
  const { ontology, prefixes, notes, ruleLines } = (await import('../../owl/manchester/reader')).readManchester(text);
  if (ruleLines.length === 0) return { kind: 'axioms', ontology, prefixes, notes };

  const rules = ruleLines.map((line) => `The SWRL rule on line ${line} is left out, since it is not OWL 2.`);
  const advice = 'Saving does not overwrite this file. To keep its rules, open it as Turtle or RDF/XML.';
  return { kind: 'axioms', ontology, prefixes, notes: [...notes, ...rules, advice], isPartial: true };
};

export const readOwlXmlFile: Reader = async ({ text, xml }) => {
  const root = await xml();
  if (!/(^|:)Ontology$/.test(root.name) || hasRdfAttribute(root)) return undefined;
  return { kind: 'axioms', ...(await import('../../owl/syntax/owlxml-reader')).readOwlXml(text, root) };
};

export const readCsvFile: Reader = async (sample) => {
  const { name, text, firstWords } = sample;
  const startsLikeTurtle = /^($|@prefix|@base|(prefix|base)\s+\S*[:<]|[<[(]|[\w-]*:\S)/i.test(firstWords);
  if (startsLikeTurtle) return undefined;
  const { hasKnownHeadings, readDelimited } = await import('../../rail/exchange/tables/delimited');
  const hasTabs = /^.*\t.*[\r\n]+.*\t/.test(text.trimStart().slice(0, 20_000));
  const isTable = /\.[ct]sv$/i.test(name) || hasKnownHeadings(text) || hasTabs;
  return isTable ? exchange({ kind: 'sheets', sheets: [readDelimited(text)] }, sample) : undefined;
};

export const readWorkbookFile: Reader = async (sample) => {
  const parts = await sample.parts();
  if (!parts['xl/workbook.xml']) return undefined;
  const { readXlsx } = await import('../../rail/exchange/tables/xlsx');
  return exchange({ kind: 'sheets', sheets: await readXlsx(parts) }, sample);
};

export const readRailgraphFile: Reader = async (sample) => {
  const json = await sample.json();
  if (!isRecord(json) || !('railgraph' in json)) return undefined;
  return { kind: 'project', project: await (await import('../file/read')).readProjectFile(sample.text, json) };
};

export const readFeedFile: Reader = async (sample) => {
  const { readFeed } = await import('../../rail/exchange/gtfs/feed');
  return exchange({ kind: 'gtfs', ...readFeed(await sample.parts()) }, sample);
};

export const readTafFile: Reader = async (sample) => {
  const root = await sample.xml();
  const messages = isRdfRoot(root) ? [] : messagesIn(root);
  return messages.length > 0 ? exchange({ kind: 'taf', messages }, sample) : undefined;
};

export const readCatalogFile: Reader = async ({ xml }) => {
  const root = await xml();
  return isCatalog(root) ? { kind: 'catalog', entries: catalogEntries(root) } : undefined;
};

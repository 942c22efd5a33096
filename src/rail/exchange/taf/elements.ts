import type { XmlElement } from '../../../rdf/xml';

export const nameOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

/** The elements of these names at any depth, whatever their prefix, in document order. Found ones are not entered. */
export const all = (element: XmlElement | undefined, ...names: readonly string[]): XmlElement[] =>
  (element?.children ?? []).flatMap((child) => (names.includes(nameOf(child)) ? [child] : all(child, ...names)));

export const child = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  element?.children.find((each) => nameOf(each) === name);

/** The text of a child of that name, else of the first one further down. */
export const text = (element: XmlElement | undefined, name: string): string | undefined =>
  (child(element, name) ?? all(element, name)[0])?.text.trim() || undefined;

export const attribute = (element: XmlElement | undefined, name: string): string | undefined =>
  Object.entries(element?.attributes ?? {}).find(([key]) => key === name || key.endsWith(`:${name}`))?.[1];

export const PATH_MESSAGES = ['PathRequestMessage', 'PathDetailsMessage', 'CZPTTCISMessage'];
const MESSAGES = [
  ...PATH_MESSAGES,
  'TrainRunningInformationMessage',
  'TrainRunningForecastMessage',
  'TrainCompositionMessage',
];

/** The TAF TSI messages that Railgraph reads: the root itself, or those in an envelope. */
export const messagesIn = (root: XmlElement): XmlElement[] =>
  MESSAGES.includes(nameOf(root)) ? [root] : all(root, ...MESSAGES);

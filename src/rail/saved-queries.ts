import { railPrefixes } from './vocabulary';

export interface SavedQuery {
  readonly name: string;
  readonly description: string;
  readonly sparql: string;
}

const HEADER = ['t', 'rg', 'dul', 'time', 'era', 'xsd']
  .map((name) => `PREFIX ${name}: <${railPrefixes[name]}>\n`)
  .join('');

/** Binds `?<name>` to the time at which the state `?<state>` begins. */
const begins = (state: string, name: string) =>
  `?${state} (t:hasOperationalInstant|t:hasOperationalInterval/t:hasBeginning)/time:inXSDDateTimeStamp ?${name} .`;
const numberOf = (node: string) => `OPTIONAL { ?${node}Node t:uicWagonNumber|era:vehicleNumber ?${node}Number }
  OPTIONAL { ?${node}Node t:name ?${node}Name }
  BIND (COALESCE(?${node}Number, ?${node}Name) AS ?${node})`;
const RUN = `OPTIONAL { ?run t:referenceOTN/t:name ?train }
  OPTIONAL { ?run t:trainDepartureDate ?date }`;

/** The three questions that the model exists to answer. */
export const savedQueries: readonly SavedQuery[] = [
  {
    name: 'Where is my train?',
    description: 'The last place at which each run was actually reported, and when.',
    sparql: `${HEADER}
SELECT ?train ?date ?place ?event ?at WHERE {
  ?state t:isStateOfTrainRun|^t:hasTrainRunState ?run ;
    t:hasTemporalRole t:Actual ;
    t:atOperationalLocation/t:locationName ?place .
  ${begins('state', 'at')}
  FILTER NOT EXISTS {
    ?later t:isStateOfTrainRun|^t:hasTrainRunState ?run ;
      t:hasTemporalRole t:Actual ;
      t:atOperationalLocation [] .
    ${begins('later', 'then')}
    FILTER (xsd:dateTime(STR(?then)) > xsd:dateTime(STR(?at)))
  }
  OPTIONAL { ?state rg:event ?eventTerm BIND (STRAFTER(STR(?eventTerm), "#") AS ?event) }
  ${RUN}
}
ORDER BY ?date ?train
`,
  },
  {
    name: 'How is my train composed?',
    description: 'The vehicles of each run from the front, for each composition and the time from which it holds.',
    sparql: `${HEADER}
SELECT ?train ?date ?role ?from ?position ?vehicle WHERE {
  ?run t:hasTrain/t:hasTrainState ?state .
  ?state t:hasTemporalRole ?roleTerm ;
    t:hasComposition/rg:hasSlot [ rg:position ?position ; rg:vehicle ?vehicleNode ] .
  ${begins('state', 'from')}
  ${numberOf('vehicle')}
  BIND (STRAFTER(STR(?roleTerm), "#") AS ?role)
  ${RUN}
}
ORDER BY ?date ?train ?role xsd:dateTime(STR(?from)) ?position
`,
  },
  {
    name: 'On which wagon is my container?',
    description: 'Each container, swap body and trailer, with the wagons that carry it and when.',
    sparql: `${HEADER}
SELECT ?unit ?wagon ?role ?from ?until WHERE {
  ?state a t:LoadState ;
    t:hasTemporalRole ?roleTerm ;
    dul:isSettingFor|^dul:hasSetting ?unitNode, ?wagonNode .
  ?unitNode t:hasBICCcode|t:hasILUcode|t:hasOtherCode ?unit .
  ?wagonNode a t:Wagon .
  ${begins('state', 'from')}
  OPTIONAL { ?state t:hasOperationalInterval/t:hasEnd/time:inXSDDateTimeStamp ?until }
  ${numberOf('wagon')}
  BIND (STRAFTER(STR(?roleTerm), "#") AS ?role)
}
ORDER BY ?unit xsd:dateTime(STR(?from))
`,
  },
];

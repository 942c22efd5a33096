import { type Iri, isIri, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, skos, xsd } from '../../rdf/vocabulary';
import { cons, dul, era, geo, org, rg, t, time, typo } from '../vocabulary';
import { type Family, HOLDER } from './extension';

const inAny = (spaces: readonly Iri[]) => (term: Term) => spaces.some((space) => term.startsWith(space));
const names = (space: (name: string) => Iri, text: string) => text.split(' ').map((name) => space(name));

const RAILWAY_SPACES = [t(), rg(), cons(), typo(), era()];
const READ_SPACES = [
  ...RAILWAY_SPACES,
  ...[dul(), time(), geo(), org(), rdf(), rdfs(), owl(), skos(), xsd()],
  'http://www.w3.org/2003/01/geo/wgs84_pos#',
  'http://www.w3.org/ns/prov#',
  'http://www.w3.org/ns/regorg#',
  'http://www.ontologydesignpatterns.org/cp/owl/list.owl#',
  'https://w3id.org/list#',
  'http://purl.org/dc/terms/isReplacedBy',
  HOLDER,
];

/** A term of the railway model, or of a vocabulary that it borrows from. An ontology that declares one again adds nothing. */
export const isBuiltInTerm = inAny(READ_SPACES);

export const isOwnTerm = (term: Term): boolean => isIri(term) && !isBuiltInTerm(term);

/** A term of a widely used vocabulary, which says nothing about railways unless the user ties it to them. */
export const isGeneralTerm = (term: Term): boolean =>
  /^https?:\/\/(www\.)?(w3\.org|schema\.org|xmlns\.com|purl\.org\/dc|opengis\.net|ontologydesignpatterns\.org)\//.test(
    term,
  );

const BORROWED_PROPERTIES = new Set([
  ...names(dul, 'isSettingFor hasSetting hasTimeInterval'),
  ...names(time, 'hasBeginning hasEnd inXSDDateTimeStamp'),
  ...names(geo, 'hasGeometry asWKT'),
  org('identifier'),
  rdfs('label'),
]);

/** A property whose values the views or the rules may read. */
export const isRailwayProperty = (term: Term): boolean => inAny(RAILWAY_SPACES)(term) || BORROWED_PROPERTIES.has(term);

const ERA_CLASSES = new Set(
  names(
    era,
    'OperationalPoint SectionOfLine RunningTrack Track ContactLineSystem Vehicle VehicleType VehicleRegistration Authorisation AuthorisationStatus TechnicalCharacteristic',
  ),
);

/** A class that can be extended. The general classes above them, such as `dul:Place`, are not. */
export const isRailwayClass = (term: Term): boolean =>
  inAny([t(), rg(), cons(), typo()])(term) || ERA_CLASSES.has(term);

const TRACTION_UNITS = names(typo, 'SlaveLocomotive MotorCar RailCar Trainset');
const TRAIN_STATES = names(
  t,
  'TrainCompositionState TrainGPSPositionState TrainLengthState TrainMassState TrainMotionState TrainServicingState TrainSpeedState',
);
const RUN_STATES = names(t, 'TrainCustomsState TrainGPSPosition TrainJourneyState TrainLocationState');
const WIDE_STATES = names(t, 'LoadState TrainRunState TrainState AdministrativeState CarrierState');

/** The railway classes of each family, the most specific first. */
export const FAMILY_CLASSES: Readonly<Record<Family, readonly Iri[]>> = {
  run: [t('TrainRun')],
  place: [era('OperationalPoint'), t('OperationalLocation')],
  vehicle: [
    typo('Locomotive'),
    t('Wagon'),
    typo('Coach'),
    typo('Wagon'),
    ...TRACTION_UNITS,
    cons('Vehicle'),
    era('Vehicle'),
  ],
  unit: names(t, 'Container SwapBody Trailer ITU'),
  company: [t('OperationsStakeholder')],
  state: [...RUN_STATES, ...TRAIN_STATES, ...WIDE_STATES, t('OperationalState')],
  line: [era('SectionOfLine')],
  type: [era('VehicleType')],
};
export const FAMILIES = Object.keys(FAMILY_CLASSES) as Family[];

type Subclasses = readonly (readonly [parent: Iri, children: readonly Iri[]])[];

const REGISTERED_ORGANISATION = 'http://www.w3.org/ns/regorg#RegisteredOrganization';

/** The named subclasses of `ontology/railway.ttl`. A test holds the two together. */
export const MODEL_SUBCLASSES: Subclasses = [
  [cons('RollingStock'), names(cons, 'Formation Vehicle')],
  [cons('Vehicle'), names(typo, 'Coach Locomotive Wagon')],
  [typo('Wagon'), [t('Wagon')]],
  [dul('Description'), [t('VersionedDescription')]],
  [dul('DesignedArtifact'), [t('OperationalArtifact')]],
  [dul('InformationObject'), names(t, 'Image Message')],
  [dul('Organization'), [t('OperationsStakeholder')]],
  [dul('Place'), [t('OperationalLocation')]],
  [dul('Plan'), [t('PlannedJourneyOrPath')]],
  [dul('Process'), names(t, 'ExecutedJourney OperationalProcess')],
  [dul('Role'), names(t, 'LoadRole OperationalRole TractionProvisionRole')],
  [dul('Situation'), [t('OperationalState')]],
  [dul('TimeInterval'), [t('OperationalTime')]],
  [time('Instant'), [t('OperationalInstant')]],
  [time('Interval'), [t('OperationalInterval')]],
  [skos('Concept'), [t('FacilityRoleOrFunction')]],
  [org('Organization'), [REGISTERED_ORGANISATION]],
  [REGISTERED_ORGANISATION, [t('OperationsStakeholder')]],
  ['http://www.w3.org/ns/prov#Entity', names(t, 'Message VersionedDescription')],
  ['http://www.ontologydesignpatterns.org/cp/owl/list.owl#ListItem', [t('SchedulePart')]],
  [rg('Booking'), names(rg, 'Ticket Waybill')],
  [t('ITU'), names(t, 'Container SwapBody Trailer')],
  [t('Journey'), names(t, 'ExecutedJourney PlannedJourneyOrPath')],
  [t('JourneySchedule'), [t('JourneySection')]],
  [t('LoadRole'), names(t, 'FreightRole PassengerRole')],
  [t('Message'), names(t, 'TafMessage TransportCollaborationMessage')],
  [t('OperationalArtifact'), names(t, 'Facility ITU Track Train Wagon')],
  [
    t('OperationalEntity'),
    names(
      t,
      'LoadRole OperationalArtifact OperationalLocation OperationalProcess OperationalRole OperationalState TractionProvisionRole VersionedDescription',
    ),
  ],
  [t('OperationalProcess'), names(t, 'TrainRun TrainService')],
  [t('OperationalState'), WIDE_STATES],
  [t('OperationalTime'), names(t, 'OperationalInstant OperationalInterval')],
  [t('PlannedJourneyOrPath'), names(t, 'Path PlannedJourney UndeterminedJourney')],
  [t('SchedulePart'), names(t, 'JourneySection StaticSection')],
  [t('TractionProvisionRole'), [t('LocomotiveRole')]],
  [t('TrainRunState'), RUN_STATES],
  [t('TrainState'), TRAIN_STATES],
  [t('VersionedDescription'), [t('JourneySchedule')]],
];

/** The model does not state these, and the views read the data as if it did. */
export const ASSUMED_SUBCLASSES: Subclasses = [
  [t('OperationalLocation'), [era('OperationalPoint')]],
  [era('Vehicle'), [cons('Vehicle')]],
  [cons('Vehicle'), [era('Vehicle'), ...TRACTION_UNITS]],
];

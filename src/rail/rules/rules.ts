import { checkBooking } from './bookings';
import { checkNesting } from './chain';
import { checkAuthorisations, checkRegistration, incompatible } from './fleet';
import { checkLine, missingRoutes, shortPlatforms, shortTimes, trackConflicts } from './net';
import { checkOwnLinks } from './own-links';
import { checkCodes, checkInterval, checkPresence, checkVersion } from './records';
import { type Rule, SHAPES } from './rule';
import { checkLoadUnit, checkRun, checkTrain, checkVehicle } from './runs';
import { checkSchedule } from './schedule';
import { checkSeries } from './series';
import { checkCancellation, checkDeliveries, checkLoadsOfRun } from './trains';
import { checkValues } from './values';

/** Every rule of `docs/rules.md`. The findings on one thing come in this order. */
export const RULES: readonly Rule[] = [
  { on: 'node', shapes: SHAPES, check: checkValues },
  { on: 'node', shapes: ['section', 'other'], check: checkPresence },
  { on: 'node', shapes: ['stop', 'section', 'other'], check: checkNesting },
  { on: 'node', shapes: ['section', 'other'], check: checkSchedule },
  { on: 'node', shapes: ['interval', 'other'], check: checkInterval },
  { on: 'node', shapes: ['section', 'other'], check: checkVersion },
  { on: 'node', shapes: ['other'], check: checkCodes },
  { on: 'node', shapes: ['other'], check: checkOwnLinks },
  { on: 'node', shapes: ['other'], check: checkRun },
  { on: 'node', shapes: ['other'], check: checkCancellation },
  { on: 'node', shapes: ['other'], check: checkLoadsOfRun },
  { on: 'node', shapes: ['other'], check: checkDeliveries },
  { on: 'node', shapes: ['other'], check: checkTrain },
  { on: 'node', shapes: ['other'], check: checkVehicle },
  { on: 'node', shapes: ['other'], check: checkLoadUnit },
  { on: 'node', shapes: ['other'], check: checkLine },
  { on: 'node', shapes: ['other'], check: checkRegistration },
  { on: 'node', shapes: ['other'], check: checkSeries },
  { on: 'course', check: missingRoutes },
  { on: 'course', check: shortTimes },
  { on: 'course', check: shortPlatforms },
  { on: 'course', check: checkAuthorisations },
  { on: 'course', check: incompatible },
  { on: 'traffic', check: trackConflicts },
  { on: 'booking', check: checkBooking },
];

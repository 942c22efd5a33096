import { utcNow } from '../../rail/time/stamp';
import { localDate } from '../../rail/time/zone';
import { currentProject } from '../store/project';

/** The date in the project's time zone. */
export const today = (): string => localDate(utcNow(), currentProject().zone);

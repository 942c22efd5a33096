import { navigate, type Params } from '../../store/route';

export const show = (params: Params): void => navigate('fleet', params);

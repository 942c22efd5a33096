import { codeList } from './code-lists';

/** ISO 3166 codes, the railway country code of UIC leaflet 920-14, and the name. */
const TABLE = `ALB AL 41 Albania; ARM AM 58 Armenia; AUT AT 81 Austria; AZE AZ 57 Azerbaijan; BLR BY 21 Belarus;
  BEL BE 88 Belgium; BIH BA 49 Bosnia and Herzegovina; BGR BG 52 Bulgaria; HRV HR 78 Croatia; CZE CZ 54 Czechia;
  DNK DK 86 Denmark; EST EE 26 Estonia; FIN FI 10 Finland; FRA FR 87 France; GEO GE 28 Georgia; DEU DE 80 Germany;
  GRC GR 73 Greece; HUN HU 55 Hungary; IRL IE 60 Ireland; ITA IT 83 Italy; KAZ KZ 27 Kazakhstan; LVA LV 25 Latvia;
  LIE LI - Liechtenstein; LTU LT 24 Lithuania; LUX LU 82 Luxembourg; MDA MD 23 Moldova; MNE ME 62 Montenegro;
  MAR MA 93 Morocco; NLD NL 84 Netherlands; MKD MK 65 North Macedonia; NOR NO 76 Norway; POL PL 51 Poland;
  PRT PT 94 Portugal; ROU RO 53 Romania; RUS RU 20 Russia; SRB RS 72 Serbia; SVK SK 56 Slovakia; SVN SI 79 Slovenia;
  ESP ES 71 Spain; SWE SE 74 Sweden; CHE CH 85 Switzerland; TUR TR 75 Türkiye; UKR UA 22 Ukraine;
  GBR GB 70 United Kingdom`
  .split(/;\s*/)
  .map((row) => row.split(' '))
  .map(([long, short, railway, ...name]) => ({ long, short, railway, name: name.join(' ') }));

export const COUNTRIES = codeList(
  'http://publications.europa.eu/resource/authority/country/',
  TABLE.map(({ long, short, name }) => `${long}|${short}=${name}`).join(';'),
);

/** By the third and fourth digit of a vehicle number. */
export const countryNumbered = (digits: string): string | undefined =>
  TABLE.find(({ railway }) => railway === digits)?.name;

import { seededRandom } from '../../core/testing/random.ts';
import type { Layout } from '../../core/tracing/testing/maps.ts';
import { realLayout } from '../../core/tracing/testing/real-layouts.ts';

export interface Area extends Layout {
  readonly title: string;
  /** One for each polygon. */
  readonly names: readonly string[];
}

/** Countries are neighbours when they share this many pixels of border. */
const LEAST_BORDER = 6;
/** A seed makes each map up to this much larger or smaller, so that its lines fall elsewhere among the pixels. */
const SCALING = 0.1;

type Listing = Readonly<Record<string, readonly [width: number, countries: string]>>;

const HARD: Listing = {
  'South America': [
    720,
    'Brazil,Argentina,Chile,Peru,Bolivia,Paraguay,Uruguay,Colombia,Venezuela,Ecuador,Guyana,Suriname',
  ],
  'Western Asia': [
    1000,
    'Iran,Iraq,Turkey,Syria,Saudi Arabia,Afghanistan,Pakistan,Turkmenistan,Uzbekistan,Jordan,Oman,Yemen,Tajikistan,Kyrgyzstan',
  ],
  'South Asia': [760, 'India,Pakistan,Afghanistan,Nepal,Bhutan,Bangladesh,Myanmar,Sri Lanka'],
  'Southern Africa': [680, 'Angola,Zambia,Malawi,Mozambique,Zimbabwe,Botswana,Namibia,South Africa,Lesotho,Tanzania'],
  'West Africa': [
    1000,
    "Mauritania,Mali,Niger,Senegal,Gambia,Guinea-Bissau,Guinea,Sierra Leone,Liberia,Côte d'Ivoire,Burkina Faso,Ghana,Togo,Benin,Nigeria",
  ],
  'South-East Asia': [640, 'Myanmar,Thailand,Laos,Vietnam,Cambodia,Bangladesh,Bhutan'],
};

/** Less ragged, and nearer to the usual map. */
const OTHERS: Listing = {
  'The Balkans': [760, 'Croatia,Bosnia and Herz.,Serbia,Montenegro,Kosovo,Albania,Macedonia,Bulgaria,Greece'],
  'Central America': [1000, 'Guatemala,Belize,El Salvador,Honduras,Nicaragua,Costa Rica,Panama'],
  'North-East Africa': [
    800,
    'Libya,Egypt,Chad,Sudan,S. Sudan,Eritrea,Djibouti,Ethiopia,Somalia,Somaliland,Kenya,Uganda',
  ],
  'Central Africa': [760, 'Cameroon,Central African Rep.,Eq. Guinea,Gabon,Congo,Dem. Rep. Congo,Rwanda,Burundi'],
  'East Asia': [1100, 'China,Mongolia,Kazakhstan,India,Nepal,North Korea,South Korea'],
};

/** The mainlands of groups of countries, from Natural Earth at 1:50m. */
export function areas(seed: number, others: boolean): Area[] {
  const random = seededRandom(seed);
  return Object.entries(others ? OTHERS : HARD).map(([title, [usualWidth, countries]]) => {
    const names = countries.split(',');
    const width = Math.round(usualWidth * (1 + SCALING * (2 * random() - 1)));
    return { title, names, ...realLayout('world-atlas/countries-50m.json', 'countries', names, width, LEAST_BORDER) };
  });
}

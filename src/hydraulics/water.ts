/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;

export interface Fluid {
  /** Kinematic viscosity, m²/s. */
  viscosity: number;
  /** kg/m³. */
  density: number;
  /** °C, if it was given. */
  temperature?: number;
}

/** The default fluid: water at 20 °C. */
export const WATER: Fluid = { viscosity: 1.0034e-6, density: 998.207 };

/** Kell (1975): a polynomial in °C, highest power first, over 1 + divisor × °C. */
export const DENSITY_FIT = {
  polynomial: [-280.54253e-12, 105.56302e-9, -46.170461e-6, -7.9870401e-3, 16.945176, 999.83952],
  divisor: 16.87985e-3,
};

/** Pátek et al. (2009): a sum of powers of T/300 K, in µPa·s. */
export const VISCOSITY_FIT = {
  zeroCelsius: 273.15,
  kelvins: 300,
  terms: [
    [280.68, -1.9],
    [511.45, -7.7],
    [61.131, -19.6],
    [0.45903, -40],
  ],
};

/** Density of water at one atmosphere, kg/m³, from 0 to 100 °C. */
export function waterDensity(celsius: number): number {
  const { polynomial, divisor } = DENSITY_FIT;
  const numerator = polynomial.reduce((sum, coefficient) => sum * celsius + coefficient, 0);
  return numerator / (1 + divisor * celsius);
}

/** Kinematic viscosity of water at one atmosphere, m²/s, from 0 to 100 °C. */
export function waterViscosity(celsius: number): number {
  const { zeroCelsius, kelvins, terms } = VISCOSITY_FIT;
  const t = (celsius + zeroCelsius) / kelvins;
  const microPascalSeconds = terms.reduce((sum, [factor, power]) => sum + factor * t ** power, 0);
  return (microPascalSeconds * 1e-6) / waterDensity(celsius);
}

/** p = ρ g h, in Pa. */
export function pressureOfHead(head: number, density: number = WATER.density): number {
  return density * GRAVITY * head;
}

/** h = p / ρ g, from Pa. */
export function headOfPressure(pressure: number, density?: number): number {
  return pressure / pressureOfHead(1, density);
}

/** In seconds. */
export const DAY = 86_400;

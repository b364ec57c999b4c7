/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;

export interface Fluid {
  /** Kinematic viscosity, m²/s. */
  viscosity: number;
  /** kg/m³. */
  density: number;
}

/** The default fluid: water at 20 °C. */
export const WATER: Fluid = { viscosity: 1.0034e-6, density: 998.207 };

/** Density of water at one atmosphere, kg/m³, from 0 to 100 °C (Kell, 1975). */
export function waterDensity(celsius: number): number {
  const coefficients = [
    -280.54253e-12, 105.56302e-9, -46.170461e-6, -7.9870401e-3, 16.945176, 999.83952,
  ];
  const numerator = coefficients.reduce((sum, coefficient) => sum * celsius + coefficient, 0);
  return numerator / (1 + 16.87985e-3 * celsius);
}

/** Kinematic viscosity of water at one atmosphere, m²/s, from 0 to 100 °C (Pátek et al., 2009). */
export function waterViscosity(celsius: number): number {
  const t = (celsius + 273.15) / 300;
  const microPascalSeconds =
    280.68 * t ** -1.9 + 511.45 * t ** -7.7 + 61.131 * t ** -19.6 + 0.45903 * t ** -40;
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

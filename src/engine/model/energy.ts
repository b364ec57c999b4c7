/** What pumping costs. */
export interface Energy {
  /** Of a joule. */
  price: number;
  /** Seconds in a year, which the shifts share. */
  time: number;
  years: number;
  discountRate: number;
}

/** For a pump that has none of its own. */
export const USUAL_EFFICIENCY = 0.7;

export const USUAL_YEARS = 15;

/** What a cost of 1 at the end of each year is worth today. */
export const presentValue = ({ years, discountRate: rate }: Energy): number =>
  rate === 0 ? years : (1 - (1 + rate) ** -years) / rate;

/** Work is counted, and not timed, so that the same table always gets the same design. */
export interface Effort {
  /** In units of one part-design taken one section further. */
  spent: number;
  /** Past this, a design that is proven within `NEAR_ENOUGH` will do. */
  exact: number;
  /** Past this, the best that has been found is given, with its gap. */
  most: number;
}

export const NEAR_ENOUGH = 1e-3;

export const fullEffort = (): Effort => ({ spent: 0, exact: 1e6, most: 2e7 });

/** For a search that is one of many. */
export const briefEffort = (): Effort => ({ spent: 0, exact: 5e4, most: 1e6 });

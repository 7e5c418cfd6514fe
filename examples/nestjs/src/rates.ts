export const RATES = Symbol("rates");

/** Euros for one unit of each currency. */
export interface Rates {
  euros(currency: string): number | undefined;
}

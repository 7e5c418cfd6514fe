import { BadRequestException, Inject, Injectable } from "@nestjs/common";
import { RATES, Rates } from "./rates";

@Injectable()
export class CurrencyService {
  constructor(@Inject(RATES) private readonly rates: Rates) {}

  toEuros(amount: number, currency: string): number {
    const rate = this.rates.euros(currency);
    if (rate === undefined) throw new BadRequestException(`Unknown currency ${currency}`);
    return amount * rate;
  }
}

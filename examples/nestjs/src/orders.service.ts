import { Inject, Injectable, forwardRef } from "@nestjs/common";
import { CurrencyService } from "./currency.service";
import { CustomersService } from "./customers.service";

export interface Order {
  customer: string;
  amount: number;
  currency: string;
}

@Injectable()
export class OrdersService {
  private readonly placed: Order[] = [];

  constructor(
    // Nest finds this one by the parameter's type.
    private readonly currencies: CurrencyService,
    @Inject(forwardRef(() => CustomersService)) private readonly customers: CustomersService,
  ) {}

  /** Returns the price in euros. */
  place(order: Order): number {
    const price = this.currencies.toEuros(order.amount, order.currency);
    const discount = this.customers.discountFor(order.customer);
    this.placed.push(order);
    return price * (1 - discount);
  }

  countFor(customer: string): number {
    return this.placed.filter((order) => order.customer === customer).length;
  }
}

import { Inject, Injectable, forwardRef } from "@nestjs/common";
import { OrdersService } from "./orders.service";

@Injectable()
export class CustomersService {
  constructor(@Inject(forwardRef(() => OrdersService)) private readonly orders: OrdersService) {}

  /** From the third order on, a customer pays a tenth less. */
  discountFor(customer: string): number {
    return this.orders.countFor(customer) >= 2 ? 0.1 : 0;
  }
}

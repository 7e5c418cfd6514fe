import { Module } from "@nestjs/common";
import { CurrencyService } from "./currency.service";
import { CustomersService } from "./customers.service";
import { OrdersService } from "./orders.service";
import { RATES, Rates } from "./rates";

const euroOnly: Rates = { euros: (currency) => (currency === "EUR" ? 1 : undefined) };

@Module({ providers: [OrdersService, CustomersService, CurrencyService, { provide: RATES, useValue: euroOnly }] })
export class ShopModule {}

import { Test } from "@nestjs/testing";
import { Order, OrdersService } from "./src/orders.service";
import { RATES } from "./src/rates";
import { ShopModule } from "./src/shop.module";

interface Context {
  testInfo: { orders: Order[] };
  testTypeVars: { rates: Record<string, number> };
}

/** Builds the real module, with the config's exchange rates, and returns the price of each order. */
export async function placeOrders({ testInfo, testTypeVars }: Context): Promise<number[]> {
  const shop = await Test.createTestingModule({ imports: [ShopModule] })
    .overrideProvider(RATES)
    .useValue({ euros: (currency: string) => testTypeVars.rates[currency] })
    .compile();
  try {
    return testInfo.orders.map((order) => shop.get(OrdersService).place(order));
  } finally {
    await shop.close();
  }
}

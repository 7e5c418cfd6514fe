test_types:
  - Orders:
      required_keys: orders
      method: placeOrders
      variables:
        rates: { EUR: 1, USD: 0.5 }

tests:
  - dollars are converted:
      orders: [{ customer: a, amount: 30, currency: USD }]
      $expect: [15]
  - the third order is cheaper:
      orders:
        - &order { customer: a, amount: 100, currency: EUR }
        - *order
        - *order
        - { customer: b, amount: 100, currency: EUR }
      $expect: [100, 100, 90, 100]
  - an unknown currency is refused:
      orders: [{ customer: a, amount: 1, currency: XYZ }]
      $throws: { name: BadRequestException, status: 400 }

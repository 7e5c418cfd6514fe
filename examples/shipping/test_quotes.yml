$defaults:
  zone: home

tests:
- a letter:
    kilos: 0.1
    $expect: {cents: 450, days: 2}
- express doubles the price:
    kilos: 2
    express: true
    $expect: {cents: 1200, days: 1}
- too heavy:
    kilos: 31
    $throws: cannot ship 31 kg
- every zone has a quote:
    kilos: 1
    $matrix:
      zone: [home, europe, world]
      express: [false, true]
    $expect: {cents: !any integer, days: !any integer}
- refused weights:
    $each: !include refused.csv

tests:
- Basic addition: {x_add: 5, y_add: 7, answer: 12}
- Negative numbers: {x_add: -5, y_add: 3, answer: -2}

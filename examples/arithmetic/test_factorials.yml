tests:
- Zero: {factor_num: 0, answer: 1}
- Five: {factor_num: 5, answer: 120}
- Too large for a number:
    factor_num: 171
    $throws: {name: RangeError}

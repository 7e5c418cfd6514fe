test_types:
- Addition:
    required_keys: [x_add, y_add]
    method: testAddition
- Factorials:
    required_keys: factor_num
    required_files: test_factorials.yml
    method: testFactorial
    variables: {largest: 170}

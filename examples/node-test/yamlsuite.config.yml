test_types:
- Split:
    required_keys: [text, at]
    method: split

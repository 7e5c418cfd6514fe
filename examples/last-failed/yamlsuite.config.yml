# Fifty cases, of which two fail until FIXED is set. Run it, then run it with --lf, then with --ff.
test_types:
- Number:
    required_keys: n
    method: checkNumber

test_types:
- Endpoint:
    required_keys: path
    method: request
    concurrency: 10

test_types:
- Quote:
    required_keys: [kilos, zone]
    method: ./shipping.ts#quoteRow
    schema:
      properties:
        kilos: {type: number}
        zone: {enum: [home, europe, world]}
        express: {type: boolean}
      additionalProperties: false

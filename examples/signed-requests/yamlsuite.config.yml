services:
  api:
    run: ./server.ts
    env: {PORT: !ref api.port}

http:
  base_url: !ref api.url
  auth:
    aws:
      keyId: AKIDEXAMPLE
      # The variable is not AWS_SECRET_ACCESS_KEY, so that a real key in your environment is never used.
      secretKey: !secret [EXAMPLE_SECRET_KEY, wJalrXUtnFEMI/K7MDENG+bPxRfiCYEXAMPLEKEY]
      region: us-east-1
      service: service

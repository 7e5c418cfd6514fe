# No test reaches PUT /books/{id}, or the refusal of a name that is taken. They are there for coverage to find.
services:
  api:
    run: ./src/server.ts
    env: {PORT: !ref api.port}
    ready: {http: /health}

http:
  base_url: !ref api.url
  openapi: openapi.yml
  # Filled in for each request, with the token that a login has saved. `auth: null` sends none.
  auth: {bearer: !ref token}

vars:
  password: !secret [BOOKS_PASSWORD, only-for-tests]

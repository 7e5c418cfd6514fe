openapi: 3.1.0
info: {title: Books, version: 1.0.0}
security: [{token: []}]

paths:
  /health:
    get:
      summary: Tell whether the server is up
      security: []
      responses:
        "200":
          description: It is up
          content:
            application/json:
              schema: {type: object, required: [ok], properties: {ok: {const: true}}}
  /users:
    post:
      summary: Register
      security: []
      requestBody: {$ref: "#/components/requestBodies/Credentials"}
      responses:
        "201":
          description: The new user
          content:
            application/json:
              schema: {type: object, required: [name], properties: {name: {type: string}}, additionalProperties: false}
        "400": {$ref: "#/components/responses/Refusal"}
        "409": {$ref: "#/components/responses/Refusal"}
        "422": {$ref: "#/components/responses/Refusal"}
  /login:
    post:
      summary: Log in
      security: []
      requestBody: {$ref: "#/components/requestBodies/Credentials"}
      responses:
        "200":
          description: A bearer token
          content:
            application/json:
              schema: {type: object, required: [token], properties: {token: {type: string, format: uuid}}}
        "400": {$ref: "#/components/responses/Refusal"}
        "401": {$ref: "#/components/responses/Refusal"}
        "422": {$ref: "#/components/responses/Refusal"}
  /books:
    get:
      summary: List your books
      parameters:
      - {name: author, in: query, schema: {type: string}}
      responses:
        "200":
          description: The books, oldest first
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Book"}}
        "401": {$ref: "#/components/responses/Refusal"}
    post:
      summary: Add a book
      requestBody: {$ref: "#/components/requestBodies/Book"}
      responses:
        "201": {$ref: "#/components/responses/Book"}
        "400": {$ref: "#/components/responses/Refusal"}
        "401": {$ref: "#/components/responses/Refusal"}
        "422": {$ref: "#/components/responses/Refusal"}
  /books/{id}:
    parameters:
    - {name: id, in: path, required: true, schema: {type: integer, minimum: 1}}
    get:
      summary: Read a book
      responses:
        "200": {$ref: "#/components/responses/Book"}
        "401": {$ref: "#/components/responses/Refusal"}
        "404": {$ref: "#/components/responses/Refusal"}
    put:
      summary: Replace a book
      requestBody: {$ref: "#/components/requestBodies/Book"}
      responses:
        "200": {$ref: "#/components/responses/Book"}
        "400": {$ref: "#/components/responses/Refusal"}
        "401": {$ref: "#/components/responses/Refusal"}
        "404": {$ref: "#/components/responses/Refusal"}
        "422": {$ref: "#/components/responses/Refusal"}
    delete:
      summary: Delete a book
      responses:
        "204": {description: It is deleted}
        "401": {$ref: "#/components/responses/Refusal"}
        "404": {$ref: "#/components/responses/Refusal"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  schemas:
    Text: {type: string, minLength: 1}
    Book:
      type: object
      required: [id, owner, title, author]
      additionalProperties: false
      properties:
        id: {type: integer, minimum: 1}
        owner: {$ref: "#/components/schemas/Text"}
        title: {$ref: "#/components/schemas/Text"}
        author: {$ref: "#/components/schemas/Text"}
  requestBodies:
    Credentials:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [name, password]
            properties:
              name: {$ref: "#/components/schemas/Text"}
              password: {$ref: "#/components/schemas/Text"}
    Book:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [title, author]
            properties:
              title: {$ref: "#/components/schemas/Text"}
              author: {$ref: "#/components/schemas/Text"}
          example: {title: Flatland, author: Abbott}
  responses:
    Book:
      description: The book
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Book"}
    Refusal:
      description: Why the request was refused
      content:
        application/json:
          schema: {type: object, required: [error], properties: {error: {type: string}}, additionalProperties: false}

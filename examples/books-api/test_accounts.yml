tests:
- the server is up:
    $http: {url: /health, auth: null}
    $expect: {body: {ok: true}}

- a new user adds a book, reads it and deletes it:
    name: !fill user-{$uid}
    $steps:
    - $name: register
      $http: {method: POST, url: /users, auth: null, json: {name: !ref name, password: !ref password}}
      $expect: {status: 201, body: {name: !ref name}}
    - $name: log in
      $http: {method: POST, url: /login, auth: null, json: {name: !ref name, password: !ref password}}
      $expect: {body: {token: !save token}}
    - $http: {method: POST, url: /books, json: {title: Flatland, author: Abbott}}
      $expect: {status: 201, body: !like {id: !save id}}
    - $http: !fill /books/{id}
      $expect:
        body: {id: !ref id, owner: !ref name, title: Flatland, author: Abbott}
    - $http: {method: DELETE, url: !fill "/books/{id}"}
      $expect: {status: 204}
    - $name: it is gone
      $http: !fill /books/{id}
      $expect: {status: 404}

- a stranger cannot log in:
    $http: {method: POST, url: /login, auth: null, json: {name: nobody, password: guess}}
    $expect: {status: 401}

- books need a login:
    $http: {url: /books, auth: null}
    $expect: {status: 401, body: {error: Log in first.}}

- an unknown route is not found:
    $http: {url: /magazines, auth: null, openapi: false}
    $expect: {status: 404}

# One login serves every row of this file.
$setup:
- $http: {method: POST, url: /users, auth: null, json: &reader {name: !fill "reader-{$uid}", password: !ref password}}
- $http: {method: POST, url: /login, auth: null, json: *reader}
  $expect: {body: {token: !save token}}

tests:
- books are found by their author:
    $steps:
    - $http: {method: POST, url: /books, json: {title: The Time Machine, author: Wells}}
      $expect: {body: !like {id: !save first}}
    - $http: {method: POST, url: /books, json: {title: Frankenstein, author: Shelley}}
      $expect: {body: !like {id: !save second}}
    - $http: {url: /books, query: {author: Wells}}
      $expect: {body: !like [{title: The Time Machine}]}
    - $http: /books
      $expect:
        body: !at {"$[*].author": !unordered [Shelley, Wells]}
    $finally:
    - $http: {method: DELETE, url: !fill "/books/{first}"}
    - $http: {method: DELETE, url: !fill "/books/{second}"}

- a book is refused without its:
    $each:
    - {field: title, book: {author: Wells}}
    - {field: author, book: {title: Kipps, author: ""}}
    $name: !ref field
    $http: {method: POST, url: /books, json: !ref book}
    $expect: {status: 422, body: {error: !fill "{field} must be some text."}}

- a body must be JSON:
    $http: {method: POST, url: /books, headers: {content-type: application/json}, body: "{title"}
    $expect: {status: 400}

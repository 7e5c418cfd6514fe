tests:
- one book:
    path: /books/1
    $expect:
      status: 200
      body: {id: 1, title: Flatland, year: !any integer}
- the list has the second book:
    path: /books
    $expect:
      status: 200
      body: !contains [!contains {title: !regex Time}]
- an unknown book:
    path: /books/99
    $expect: !contains {status: 404}
- the version:
    path: /version
    $tags: devel
    $expect: {status: 200, body: {build: devel}}

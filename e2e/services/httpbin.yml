# The rows of httpbin.test.ts. `bin` and `other` are two httpbin services, and so two origins.
tests:
  - braces in a body are sent as typed:
      $matrix: { text: ["{{name}}", '{"a": 1}', "{name}"] }
      name: never
      $http: { method: POST, url: /post, body: !ref text }
      $expect: { body: !like { data: !ref text } }

  - saved values keep their types:
      $steps:
        - $http: { method: POST, url: /post, json: { count: 7, user: { tags: [a] }, none: null } }
          $expect: { body: !like { json: { count: !save count, user: !save user, none: !save none } } }
        - $http: { method: PUT, url: /put, json: [!ref count, !ref user, !ref none] }
          $expect: { body: !at { $.data: '[7,{"tags":["a"]},null]', $.json: [!ref count, !ref user, !ref none] } }

  - a 64-bit id is exact:
      $steps:
        - $http: { method: POST, url: /post, json: { id: 9223372036854775807 } }
          $expect: { body: !like { json: { id: !allOf [9223372036854775807, !save id] } } }
        - $http: { method: POST, url: !fill "/anything/{id}", json: [!ref id] }
          $expect: { body: !like { data: "[9223372036854775807]", url: !regex /9223372036854775807$ } }

  - repeated response headers are all kept:
      $http: { url: /response-headers, query: { Link: [<a>, <b>], Set-Cookie: [a=1, b=2] } }
      $expect: { headers: { link: [<a>, <b>], SET-COOKIE: [a=1, b=2], etag: !absent  }, cookies: { a: "1", b: "2" } }

  - repeated form and query keys are all sent:
      $http: { method: POST, url: /post, query: { q: [1, a&b] }, form: { tag: [x y, é] } }
      $expect: { body: !like { args: { q: ["1", a&b] }, form: { tag: [x y, é] } } }

  - a multipart body has fields and files:
      $http: { method: POST, url: /post, multipart: { kind: note, upload: { file: note.txt } } }
      $expect: { body: !like { form: { kind: note }, files: { upload: from a file } } }

  - a GET may have a body:
      $http: { url: /anything, file: note.txt }
      $expect: { body: !like { method: GET, data: from a file, headers: { Content-Type: text/plain } } }

  - only the default headers are sent:
      $http: { url: /headers, headers: { connection: null } }
      $expect: { body: { headers: { Host: !fill "127.0.0.1:{bin.port}", User-Agent: yamlsuite, Accept: "*/*" } } }

  - a cookie that a 302 sets is kept:
      $steps:
        - $http: /cookies/set?a=1
          $expect: { status: 302 }
        - $http: { url: /cookies/set?b=2, follow: true }
          $expect: { status: 200, url: !fill "{bin.url}/cookies", body: { cookies: { a: "1", b: "2" } } }

  - the next case has no cookie:
      $http: /cookies
      $expect: { body: { cookies: {} } }

  - a redirect:
      $each:
        - {
            to: the same origin,
            origin: !ref bin.url,
            $expect: { body: !like { headers: { Authorization: Bearer t, Cookie: own=1, X-Api-Key: k } } },
          }
        - {
            to: another origin,
            origin: !ref other.url,
            $expect: { body: !like { headers: { Authorization: !absent , Cookie: !absent , X-Api-Key: k } } },
          }
      $name: !ref to
      $http:
        url: /redirect-to
        query: { url: !fill "{origin}/headers" }
        follow: true
        auth: { bearer: t }
        headers: { cookie: own=1, x-api-key: k }

  - a redirected POST:
      $each: [{ code: 302, verb: GET, data: "" }, { code: 307, verb: POST, data: hello }]
      $http:
        {
          method: POST,
          url: /redirect-to,
          query: { url: /anything, status_code: !ref code },
          body: hello,
          follow: true,
        }
      $expect: { body: !like { method: !ref verb, data: !ref data } }

  - twenty redirects are followed:
      $http: { url: /redirect/20, follow: true }
      $expect: { status: 200 }

  - basic credentials are accepted:
      $http: { url: /basic-auth/ann/a%3Ab, auth: { basic: [ann, "a:b"] } }
      $expect: { body: { authenticated: true, user: ann } }

  - compression is undone:
      $matrix: { encoding: [gzip, deflate, brotli] }
      $http: !fill /{encoding}
      $expect: { headers: { content-encoding: !any string }, body: !like { method: GET } }

  - text is read in its charset:
      $http: /base64/Y2Fmw6kg4oKs
      $expect: { headers: { content-type: text/html; charset=utf-8 }, body: café € }

  - bytes stay bytes:
      $steps:
        - $http: /image/png
          $expect: { body: !save image }
        - $http: { method: POST, url: /post, body: !ref image }
          $expect: { body: !like { data: !regex "^data:application/octet-stream;base64,iVBORw0KGgo" } }

  - bad JSON stays text:
      $http: /stream/2
      $expect: { headers: { content-type: application/json }, body: !regex '^\{.*\}\n\{.*\}\n$' }

  - an empty body is empty text:
      $each: [{ verb: HEAD, path: /get }, { verb: GET, path: /status/204 }]
      $http: { method: !ref verb, url: !ref path }
      $expect: { body: "" }

  - a JSONPath filter gives a list, even of one or none:
      $http: { method: POST, url: /post, json: [{ n: 1 }, { n: 2 }] }
      $expect: { body: !at { "$.json[?@.n > 1]": [{ n: 2 }], "$.json[?@.n > 2]": [] } }

  - a value stays within its place in the URL:
      text: "a&b=c #d?e"
      $http: !fill /get?q={text}
      $expect: { body: !at { $.args: { q: !ref text } } }

  - a slow response is waited for:
      $http: /drip?numbytes=2&duration=0.2
      $expect: { text: "**" }

  - a status that is named may be an error:
      $http: /status/503
      $expect: { status: !range { min: 500 } }

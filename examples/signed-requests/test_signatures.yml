# The first two requests are from AWS's test suite, which server.ts names. Their signatures cover a host and a date,
# so the rows set those headers. Every request still goes to the service on 127.0.0.1.
tests:
  - a query gets the published signature:
      $http:
        url: /?Param2=value2&Param1=value1
        headers: { host: example.amazonaws.com, x-amz-date: 20150830T123600Z }
      $expect: { body: { published: get-vanilla-query-order-key-case } }

  - a form gets the published signature:
      $http:
        method: POST
        url: /
        headers:
          host: example.amazonaws.com
          x-amz-date: 20150830T123600Z
          x-amz-content-sha256: 9095672bbd1f56dfc5b65f3e153adc8731a4a654192329106275f4c7b24d0b6e
        form: { Param1: value1 }
      $expect: { body: { published: post-x-www-form-urlencoded } }

  - any other request is signed with the time of sending:
      $http: { method: PUT, url: /notes/1, query: { tag: a b }, json: { text: Grüße } }
      $expect: { status: 200, body: { published: null } }

  - a request with no signature is refused:
      $http: { url: /, auth: null }
      $expect: { status: 401 }

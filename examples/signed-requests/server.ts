// Accepts a request only if its signature fits what has arrived, and says whether AWS has published that signature.
import { createServer, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import aws4 from "aws4";

// The key and the signatures are from AWS's Signature Version 4 test suite, as kept in
// https://github.com/awslabs/aws-c-auth under tests/aws-signing-test-suite/v4. The key opens no account.
const CREDENTIALS: aws4.Credentials = {
  accessKeyId: "AKIDEXAMPLE",
  secretAccessKey: "wJalrXUtnFEMI/K7MDENG+bPxRfiCYEXAMPLEKEY",
};

// Both sides use aws4, so only these show that it signs as AWS does. They are not in the test file, because a failure
// shows the lines of its row.
const PUBLISHED = new Map<string, string>([
  ["b97d918cfa904a5beff61c982a1b6f458b799221646efd99d3219ec94cdf2500", "get-vanilla-query-order-key-case"],
  ["d3875051da38690788ef43de4db0d8f280229d82040bfac253562e56c3f20e0b", "post-x-www-form-urlencoded"],
]);

async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
  const body = await buffer(request);
  const { authorization = "" } = request.headers;
  const [, names, signature] = /SignedHeaders=(\S+), Signature=(\w+)$/.exec(authorization) ?? [];
  if (!names || !signature) return [401, { error: "The request is not signed." }];

  const headers = Object.fromEntries(names.split(";").map((name) => [name, request.headers[name] ?? ""]));
  const { method, url: path } = request;
  const arrived: aws4.Request = { method, path, headers, region: "us-east-1", service: "service" };
  const expected = aws4.sign(body.length > 0 ? { ...arrived, body } : arrived, CREDENTIALS).headers?.["Authorization"];
  if (authorization !== expected) return [403, { error: "The signature does not match." }];
  return [200, { published: PUBLISHED.get(signature) ?? null }];
}

createServer(async (request, response) => {
  const [status, body] = await answer(request);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}).listen(Number(process.env["PORT"] ?? 3000), "127.0.0.1");

// Adds `auth: {aws: ...}`, which signs a request with AWS Signature Version 4.
import aws4 from "aws4";
import { defineAuth, type Definition } from "yamlsuite";

const SETTINGS = ["keyId", "secretKey", "region", "service"] as const;
type Settings = Record<(typeof SETTINGS)[number], string>;

export const definitions: Definition[] = [
  defineAuth({
    name: "aws",
    summary: "Sign the request with AWS Signature Version 4",
    example: "{keyId: AKIDEXAMPLE, secretKey: !secret KEY, region: us-east-1, service: sqs}",
    // The date stays visible, since a wrong clock is a common reason for a refusal.
    secretHeaders: ["authorization"],
    headers(settings: Settings, { method, url, headers, body }): Record<string, string> {
      // aws4 would guess a missing region or service, and sign with the word "undefined" for a missing key.
      const missing = SETTINGS.find((name) => typeof settings[name] !== "string");
      if (missing) throw new TypeError(`auth.aws needs a string for ${missing}.`);

      const { keyId, secretKey, region, service } = settings;
      const { pathname, search } = new URL(url);
      const request: aws4.Request = {
        method,
        path: pathname + search,
        // A proxy may change the other headers, such as accept, and that would break the signature.
        headers: Object.fromEntries(Object.entries(headers).filter(([name]) => /^(host$|content-|x-amz-)/.test(name))),
        body: body && Buffer.from(body),
        region,
        service,
      };
      const signed = aws4.sign(request, { accessKeyId: keyId, secretAccessKey: secretKey }).headers ?? {};
      const added = Object.entries(signed).filter(([name]) => !(name in headers));
      return Object.fromEntries(added.map(([name, value]) => [name.toLowerCase(), String(value)]));
    },
  }),
];

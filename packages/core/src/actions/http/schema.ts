// The editor's schemas of a request and of the `http` setting.
import type { AuthDefinition } from "../../definitions/auth.ts";
import { closedMapping, flag, mapping, orTagged, seconds, text } from "../../definitions/editor-schema.ts";
import type { Data } from "../../model/test-case.ts";

function optionSchemas(authSchemes: readonly AuthDefinition[]): Data {
  const schemes = authSchemes.map((scheme) => [scheme.name, { ...scheme.schema(), description: scheme.summary }]);
  return {
    query: mapping("Query parameters. A list repeats the name, and null removes a default"),
    headers: mapping("Headers. A list repeats the name, and null removes a default"),
    auth: mapping("Credentials, or null for none", Object.fromEntries(schemes)),
    follow: flag("Follow redirects"),
    tls: mapping("Certificates, each as a PEM file or PEM text", {
      ca: text("The authority to trust"),
      cert: text("The client's certificate"),
      key: text("The client's key"),
      insecure: flag("Accept any certificate"),
    }),
    timeout: seconds("Seconds that a request may take"),
  };
}

export function requestSchema(authSchemes: readonly AuthDefinition[]): Data {
  return orTagged(
    closedMapping({
      url: text("Absolute, or relative to base_url"),
      method: text("GET by default"),
      json: { description: "A body, sent as JSON" },
      form: mapping("A body of URL-encoded fields"),
      multipart: mapping("A body of parts, each a value or {file, name, type}"),
      body: text("A body, as text or !!binary"),
      file: text("A file to send as the body, relative to the test file"),
      ...optionSchemas(authSchemes),
      socket: text("A Unix socket to connect to"),
      openapi: flag("With false, the response is not checked against the OpenAPI document"),
    }),
  );
}

export function httpSettingSchema(authSchemes: readonly AuthDefinition[]): Data {
  return mapping("Defaults of $http", {
    base_url: text("What relative URLs start with"),
    openapi: text("An OpenAPI document that must describe every response from base_url"),
    ...optionSchemas(authSchemes),
  });
}

export type { ProcessHost } from "../host.ts";
export { freePort } from "./free-port.ts";
export { startService, type Service, type ServiceSpec } from "./service.ts";

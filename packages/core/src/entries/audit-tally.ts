export { readAuditSettings, type AuditSettings } from "../audit/settings.ts";
export { AuditTally, auditShortfall } from "../audit/tally.ts";

export const CACHE_FOLDER = ".yamlsuite_cache";

export const isConfigName = (name: string): boolean => /^(yamlsuite\.|pytest[-_])config\.ya?ml$/i.test(name);
export const isManagersName = (name: string): boolean => /^(yamlsuite\.|pytest[-_])managers\.[cm]?[jt]s$/.test(name);
export const isConftestName = (name: string): boolean => /^conftest\.[cm]?[jt]s$/.test(name);
export const isYamlName = (name: string): boolean => /\.ya?ml$/i.test(name);
export const isYamlTestName = (name: string): boolean => /^test_/i.test(name) && isYamlName(name);
export const isScriptName = (name: string): boolean => /(?<!\.d)\.[cm]?[jt]s$/.test(name);

/** `*.test.ts` and `*.spec.ts` belong to other runners, whatever they start with. */
export function isCodeTestName(name: string): boolean {
  return isScriptName(name) && /^test_|_test\.\w+$/.test(name) && !/\.(test|spec)\.\w+$/.test(name);
}

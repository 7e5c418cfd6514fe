export { canonicalPath, coversPath, inRealFolder, realPath } from "./canonical-path.ts";
export {
  CACHE_FOLDER,
  isCodeTestName,
  isConfigName,
  isConftestName,
  isManagersName,
  isScriptName,
  isYamlName,
  isYamlTestName,
} from "./file-names.ts";
export { ancestors, commonAncestor, fileExists, folderOf, isInstalled, isWithin, relativeTo, statOf } from "./paths.ts";

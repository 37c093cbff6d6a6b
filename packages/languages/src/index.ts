export type {
  AnalysisContext,
  IncludeRequest,
  LanguageSettings,
  Namespace,
  SourceMember,
} from "./language.ts";
export { analyze } from "./analyze.ts";
export { LIMITS } from "./limits.ts";
export { countLines } from "./line-limits.ts";
export { adoptingLanguage, classify, languageNamed } from "./registry.ts";

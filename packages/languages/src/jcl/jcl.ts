import { makeRef } from "@ironmap/model";
import type { AnalysisContext, FactSink, Language, SourceMember } from "../language.ts";
import { firstName, parseOperands } from "../statements/operands.ts";
import { expandJob } from "./expansion.ts";
import { JobFacts, Names } from "./job-facts.ts";
import { type JclStatement, readStatements } from "./statements.ts";
import { Symbols } from "./symbols.ts";

function hasStatement(text: string, operations: string): boolean {
  return new RegExp(String.raw`^//[^\s*]*[ \t]+(${operations})(\s|$)`, "im").test(text);
}

/** JCL starts with a statement, unless its extension vouches for it; a README or a script may only quote some. */
function startsAsJcl(text: string, extension: string): boolean {
  if (/^(jcl|prc|proc)$/.test(extension) && hasStatement(text, "JOB|EXEC")) return true;
  const first = text
    .slice(0, 20_000)
    .split("\n")
    .find((line) => !/^(\s*$|\/\*|\s*%%|[#<)*]|\{[%#{])/.test(line));
  return first !== undefined && /^\/\/(\*|\S*[ \t]+[A-Z]+(\s|$))/i.test(first);
}

export const job: Language = {
  id: "jcl",
  names: "job",
  serves: { jcl: 2 },
  recognises: ({ text, extension }) =>
    startsAsJcl(text, extension) &&
    (hasStatement(text, "JOB") || (hasStatement(text, "EXEC") && !isProcedure(text, extension))),
  analyze: analyzeJobs,
};

export const procedure: Language = {
  id: "jcl-proc",
  names: "proc",
  serves: { jcl: 0 },
  recognises: ({ text, extension }) => startsAsJcl(text, extension) && isProcedure(text, extension),
  analyze: analyzeProcedure,
};

export const includeGroup: Language = {
  id: "jcl-include",
  names: "copybook",
  serves: { jcl: 1 },
  recognises: ({ text, extension }) =>
    startsAsJcl(text, extension) && hasStatement(text, "DD|SET|IF|INCLUDE|OUTPUT|JCLLIB"),
  analyze: (member, _context, out) => {
    readStatements(member, out);
    out.entity("copybook", member.qualifiedName, { file: member.id, line: 1 }, { type: "JCL" });
  },
};

/** A PROC that is followed by steps of the member's own is an in-stream one. */
function isProcedure(text: string, extension: string): boolean {
  const afterPend =
    text
      .split(/^\/\/\S*[ \t]+PEND\b/im)
      .slice(1)
      .at(-1) ?? "";
  return hasStatement(text, "PROC")
    ? !hasStatement(afterPend, "EXEC")
    : /^(prc|proc)$/.test(extension);
}

/** What a PROC does to data depends on the job that calls it, so only its programs count here. */
function analyzeProcedure(member: SourceMember, _context: AnalysisContext, out: FactSink): void {
  const statements = readStatements(member, out);
  const header = statements.find((it) => it.operation === "PROC");
  const ref = out.entity("proc", member.qualifiedName, header ?? { file: member.id, line: 1 });
  const defaults = new Symbols(undefined, parseOperands(header?.operands ?? "").keywords);
  for (const statement of statements.filter((it) => it.operation === "EXEC")) {
    const { keywords, positional } = parseOperands(statement.operands);
    const name = firstName(
      defaults.substitute(keywords.get("PGM") ?? keywords.get("PROC") ?? positional[0] ?? ""),
    );
    const target = makeRef(keywords.has("PGM") ? "program" : "proc", name);
    if (/^[\w$#@]+$/.test(name))
      out.relation(ref, "uses", target, statement, { how: `EXEC ${statement.name}`.trim() });
  }
}

/** The statements of each job. The system passes over what stands between a null statement and the next job. */
function jobsIn(statements: JclStatement[], out: FactSink): JclStatement[][] {
  const jobs: JclStatement[][] = [];
  let hasCard = false;
  let hasStep = false;
  let end: JclStatement | undefined;
  for (const statement of statements) {
    const { operation } = statement;
    if (jobs.length === 0 || (operation === "JOB" && (hasCard || hasStep))) {
      jobs.push([]);
      [hasCard, hasStep, end] = [false, false, undefined];
    }
    if (operation === "END" && hasStep) end ??= statement;
    if (!end) jobs.at(-1)?.push(statement);
    else if (operation === "EXEC")
      out.report("info", end, "null-statement", "The job ends here; the steps below do not run.");
    hasCard ||= operation === "JOB";
    hasStep ||= operation === "EXEC";
  }
  return jobs;
}

function analyzeJobs(member: SourceMember, context: AnalysisContext, out: FactSink): void {
  const groups = jobsIn(readStatements(member, out), out);
  const names = new Names();
  const tally = { statements: 0 };
  for (const [index, statements] of (groups.length > 0 ? groups : [[]]).entries()) {
    const start = statements.find((it) => it.operation === "JOB") ??
      statements[0] ?? { file: member.id, line: 1 };
    const expanded = expandJob(statements, start, context, out, tally);
    const name =
      index === 0
        ? member.qualifiedName
        : names.unique(member.qualifiedName, expanded.cardName || "JOB");
    new JobFacts(expanded, name, context, out).report();
  }
}

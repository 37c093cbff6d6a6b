import { makeRef, type Place } from "@ironmap/model";
import { alias } from "../../cics/csd.ts";
import { DEFINITION_READERS } from "../../definition-readers.ts";
import { readBind } from "../../db2/bind.ts";
import type { SourceText } from "../../language.ts";
import { readScript, sql } from "../../sql/script.ts";
import { type Command, readContinuedCommands } from "../../statements/commands.ts";
import { firstName, firstNumber, sublist } from "../../statements/operands.ts";
import { readMacros } from "../../statements/macros.ts";
import { parseDatasetName } from "../datasets.ts";
import type { FlowPart, StepRun } from "../step-run.ts";
import { runDb2Utility, runUnloadSample } from "./db2-utilities.ts";
import { runFtp } from "./ftp.ts";
import { regionOfParm, regionOfSymbols } from "./ims-regions.ts";
import { runAccessMethodCommand, runIdcams } from "./idcams.ts";
import { runIcetool, runSort } from "./sort.ts";

type Utility = (run: StepRun, parm: string) => void;

/** Programs that only start another, which then does the step's work. */
const LAUNCHERS: [name: RegExp, launch: Utility][] = [
  [/^IKJEFT(01|1A|1B)$/, runTso],
  [/^DFSRRC00$/, runImsRegion],
  [/^DSNMTV01$/, runDb2BatchSupport],
];

const UTILITIES: [name: RegExp, run: Utility][] = [
  [/^IDCAMS$/, runIdcams],
  [/^(SORT|DFSORT|ICEMAN|SYNCSORT|IERRCO00|IGHRCO00)$/, runSort],
  [/^(ICETOOL|SYNCTOOL)$/, runIcetool],
  [/^(IEBGENER|ICEGENER|SYNCGENR)$/, runIebgener],
  [/^FTP$/, runFtp],
  [/^IEFBR14$/, () => undefined],
  [/^DSNUTILB$/, runDb2Utility],
  [/^DSNTIAUL$/, runUnloadSample],
  [
    /^(DSNTEP[24]|DSNTIAD)$/,
    (run) => run.cards("SYSIN").forEach((text) => readScript(text, run.out, run.ref)),
  ],
  [/^(IEWL|IEWBLINK|HEWL\w*|LINKEDIT)$/, (run) => readDefinitions(run, "SYSLIN")],
  [/^DFHSIP$/, runCicsRegion],
  [/^DFHCSDUP$/, (run) => readDefinitions(run, "SYSIN")],
];

export function startProgram(
  run: StepRun,
  program: string,
  how: string,
  place: Place = run.step,
  parm = run.parm,
): void {
  if (run.fact.programs.includes(program) && LAUNCHERS.some(([name]) => name.test(program))) return;
  run.runs(program, how, place);
  LAUNCHERS.find(([name]) => name.test(program))?.[1](run, parm);
  const utility = UTILITIES.find(([name]) => name.test(program));
  utility?.[1](run, parm);
  run.fact.utility ||= utility !== undefined;
}

/** PROCs that come with IMS, Db2 and DFSORT. Returns false for any other. */
export function runStandardProcedure(run: StepRun, name: string): boolean {
  const given = (symbol: string): string => firstName(run.step.parameters.get(symbol));
  const region = { DLIBATCH: "DLI", DBBBATCH: "DBB", IMSBATCH: "BMP" }[name];
  if (region && given("MBR"))
    startProgram(
      run,
      "DFSRRC00",
      name,
      run.step,
      [region, given("MBR"), given("PSB"), given("IN")].join(),
    );
  else if (name === "DFSMPR" || name === "DFSJMP")
    startProgram(run, "DFSRRC00", name, run.step, "");
  else if (name === "DSNUPROC") startProgram(run, "DSNUTILB", name, run.step, given("SYSTEM"));
  else if (name === "SORT" || name === "SORTD") startProgram(run, "SORT", name);
  else
    return /^(IGYW|DFH[EYZ]|DFH(LS2|WS2|JS2|SC2)|DSNH|ASMAC|IBMZC|CEEW|(DBD|PSB|ACB)GEN$|MFSUTL$)/.test(
      name,
    );
  if (/^(IMSBATCH|DFSMPR|DFSJMP)$/.test(name)) run.fact.dependentRegion = regionOfSymbols(given);
  return true;
}

function runTso(run: StepRun, parm: string): void {
  const texts = [{ text: parm, file: run.step.file, line: run.step.line }, ...run.cards("SYSTSIN")];
  for (const command of texts.flatMap(readContinuedCommands)) runTsoCommand(run, command);
}

function runTsoCommand(run: StepRun, command: Command): void {
  if (command.name === "DSN") {
    useSubsystem(run, command.value("SYSTEM", "SYS", "S"), command);
  } else if (command.name === "RUN") {
    const program = command.value("PROGRAM", "PROG");
    // With no PLAN, Db2 takes the one that is named after the program.
    const plan = command.value("PLAN") ?? program;
    if (plan) run.uses(makeRef("plan", plan), "RUN", command);
    run.connects("DSN", plan);
    if (program)
      startProgram(run, program, "DSN RUN", command, command.value("PARMS", "PARM") ?? "");
  } else if (command.name === "CALL") {
    const [library, parm] = command.values;
    const program = library?.values[0]?.name ?? parseDatasetName(library?.name ?? "").member;
    if (program) startProgram(run, program, "TSO CALL", command, parm?.name ?? "");
  } else if (command.name === "BIND") {
    readBind(command, run.out);
  } else {
    // A CLIST or an exec may allocate files too.
    run.fact.hasOtherDds ||= /^(ALLOC|EX$|EXEC$|%)/.test(command.name);
    runAccessMethodCommand(run, command);
  }
}

function useSubsystem(run: StepRun, name: string | undefined, place: Place): void {
  if (name) run.uses(run.out.entity("db2-subsystem", name, place, { mention: true }), "DSN", place);
}

function runImsRegion(run: StepRun, parm: string): void {
  const parameters = parm
    .toUpperCase()
    .split(",")
    .map((it) => it.trim());
  const [region = "", program, psbName, input] = parameters;
  run.fact.dependentRegion = regionOfParm(parameters);
  if (!program || !/^(BMP|DLI|DBB|IFP|JBP|ULU|UDR)$/.test(region)) return;
  const psb = psbName || program;
  // A utility region names a DBD where the others name a PSB.
  const isUtility = region.startsWith("U");
  run.uses(makeRef(isUtility ? "ims-dbd" : "ims-psb", psb), region, run.step);
  if (!isUtility)
    run.fact.ims = {
      region,
      psb,
      readsMessages: region === "IFP" || (region === "BMP" && Boolean(input)),
    };
  startProgram(run, program, region, run.step, "");
  if (program !== "DSNMTV01" && run.step.dds.some((dd) => dd.name === "DDITV02"))
    runDb2BatchSupport(run);
}

/** DDITV02 holds `SSN,LIT,ESMT,RTT,REO,CRC,CONNECTION,PLAN,PROG`. */
function runDb2BatchSupport(run: StepRun): void {
  run.connects("DSNMTV01");
  for (const card of run.cards("DDITV02")) {
    const [subsystem, , , , , , , plan, program] = (card.text.trim().split(/\s/)[0] ?? "")
      .toUpperCase()
      .split(",");
    useSubsystem(run, subsystem, card);
    if (plan || program) run.uses(makeRef("plan", plan || (program ?? "")), "DDITV02", card);
    run.connects("DSNMTV01", plan || program);
    if (!program || run.fact.programs.includes(program)) continue;
    startProgram(run, program, "DSNMTV01", card, "");
  }
}

/** The DDs that CICS and the products around it use for themselves. */
const REGION_DD = /^(DFH|SYS|CEE|EYU|EZA|DSN|CSQ|DFS|EQA|IPV|STEPLIB$|PRINTER$|MSGUSR$)/;

/** A DD in a region's own JCL gives the data set of the CICS file that has its name. */
function runCicsRegion({ fact, out }: StepRun): void {
  for (const dd of fact.dds.filter((it) => !REGION_DD.test(it.name))) {
    for (const { ref, disposition } of dd.datasets)
      if (/^(SHR|OLD)/.test(disposition)) alias(makeRef("cics-file", dd.name), ref, dd, out, "DD");
  }
}

/** `RECORD FIELD=(length,input,conversion,output)` moves bytes; with none, the record is copied whole. */
function runIebgener(run: StepRun): void {
  const records = run
    .cards("SYSIN")
    .flatMap(readMacros)
    .filter((it) => it.operation === "RECORD");
  const parts = records.flatMap((record) =>
    [...record.operandText.matchAll(/FIELD=(\([^)]*\))/gi)].flatMap(([, list]): FlowPart[] => {
      const [length, input, conversion, output] = sublist(list);
      if (input?.startsWith("'")) return [];
      const window = {
        length: firstNumber(length) ?? 80,
        fromOffset: (firstNumber(input) ?? 1) - 1,
        toOffset: (firstNumber(output) ?? 1) - 1,
      };
      return [{ carry: conversion ? "value" : "bytes", window, ...record.place }];
    }),
  );
  run.copy(
    run.datasetsOf("SYSUT1"),
    run.datasetsOf("SYSUT2"),
    "IEBGENER",
    run.step,
    parts.length > 0 ? parts : undefined,
  );
}

function readDefinitions(run: StepRun, dd: string): void {
  for (const text of run.cards(dd, { optional: true })) readByContent(run, text, outputName(run));
}

/** What a definition is called that does not name itself. */
function outputName({ step }: StepRun): string {
  const output = step.dds.find((it) => it.name === "SYSLMOD")?.allocations[0]?.keywords.get("DSN");
  return (
    parseDatasetName(output ?? "").member ??
    firstName(step.parameters.get("MBR") ?? step.parameters.get("MEMBER"))
  );
}

/** Collects the definitions in a step's input stream, whatever program the step runs. */
export function readInStreamDefinitions(run: StepRun): void {
  for (const dd of run.step.dds.filter((it) => !run.readDds.has(it.name))) {
    for (const { data } of dd.allocations) {
      for (const member of data ? splitAtAddCards(data) : [])
        readByContent(run, member, member.name ?? outputName(run));
    }
  }
}

/** IEBUPDTE's input holds several members, each after a `./ ADD NAME=` card. */
function splitAtAddCards({ text, file, line }: SourceText): (SourceText & { name?: string })[] {
  let next = line;
  return text.split(/^(?=\.\/ )/m).map((part) => {
    const name = /^\.\/ .*NAME=([\w$#@]+)/i.exec(part)?.[1]?.toUpperCase();
    const member = { text: part.replace(/^\.\/ .*/, ""), file, line: next, name };
    next += part.split("\n").length - 1;
    return member;
  });
}

function readByContent(run: StepRun, source: SourceText, name: string): void {
  const reader = DEFINITION_READERS.find((it) => it.recognises(source.text));
  if (reader) reader.read(source, run.out, name);
  else if (sql.recognises({ text: source.text, name, extension: "" }))
    readScript(source, run.out, run.ref);
}

import { makeRef, type Place, type Properties } from "@ironmap/model";
import type { FactSink, SourceText } from "../language.ts";
import { readCommandsByVerb } from "../statements/commands.ts";
import type { DefinitionReader } from "../statements/definitions.ts";
import { applyMacros, macroPattern } from "../statements/macros.ts";
import { firstName, firstNumber, sublist } from "../statements/operands.ts";

const STAGE_1 = macroPattern("APPLCTN|TRANSACT");
const CREATE_COMMAND = /^[ \t]*CRE(ATE)?\s+(PGM|TRAN)\s[^]{0,200}?NAME\(/im;
const IMS_VERB = /^\s*(CRE|CREATE|UPD|UPDATE|DEL|DELETE|QRY|QUERY|IMP|IMPORT|EXP|EXPORT)\s/i;

/** Transactions and their programs, from stage 1 macros or from type-2 commands. */
export const systemDefinition: DefinitionReader = {
  id: "ims-sysdef",
  recognises: (text) => STAGE_1.test(text) || CREATE_COMMAND.test(text),
  read: (source, out) => {
    if (STAGE_1.test(source.text)) readStage1(source, out);
    else readCreateCommands(source, out);
  },
};

function readStage1(source: SourceText, out: FactSink): void {
  let program: string | undefined;
  let programClass: number | undefined;
  applyMacros(source, out, {
    APPLCTN: (macro) => {
      program = macro.name("GPSB") || macro.required("PSB", out);
      programClass = firstNumber(sublist(macro.value("PGMTYPE"))[2]);
      if (program && macro.name("PSB")) defineProgram(program, macro, out);
    },
    TRANSACT: (macro) => {
      if (!macro.required("CODE", out)) return;
      if (!program) out.error(macro, "macro-syntax", "TRANSACT comes before any APPLCTN.");
      const messageClass = firstNumber(sublist(macro.value("MSGTYPE"))[2]) ?? programClass ?? 1;
      for (const code of sublist(macro.value("CODE"))) {
        defineTransaction(firstName(code), program, macro, { class: messageClass }, out);
      }
    },
  });
}

function readCreateCommands(source: SourceText, out: FactSink): void {
  for (const command of readCommandsByVerb(source, IMS_VERB)) {
    if (!command.name.startsWith("CRE")) continue;
    const attributes = command.find("SET");
    for (const name of command.list("NAME")) {
      if (command.find("PGM") && attributes?.value("GPSB") !== "Y")
        defineProgram(name, command, out);
      if (!command.find("TRAN")) continue;
      defineTransaction(
        name,
        attributes?.value("PGM"),
        command,
        { class: Number(attributes?.value("CLASS") ?? 1) },
        out,
      );
    }
  }
}

/** An online program has the name of its PSB. */
function defineProgram(name: string, place: Place, out: FactSink): void {
  out.relation(makeRef("program", name), "uses", makeRef("ims-psb", name), place, {
    how: "APPLCTN",
  });
}

function defineTransaction(
  name: string,
  program: string | undefined,
  place: Place,
  properties: Properties,
  out: FactSink,
): void {
  const transaction = out.entity("transaction", name, place, { type: "IMS", properties });
  if (program)
    out.relation(transaction, "runs", makeRef("program", program), place, { how: "TRANSACT" });
}

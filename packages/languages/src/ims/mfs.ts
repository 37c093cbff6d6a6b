import { makeRef, type Ref } from "@ironmap/model";
import type { FactSink, SourceText } from "../language.ts";
import { LIMITS, tooManyStatements } from "../limits.ts";
import type { DefinitionReader } from "../statements/definitions.ts";
import { applyMacros, type Macro, macroPattern } from "../statements/macros.ts";
import { firstName, sublist, unquote } from "../statements/operands.ts";

const DEVICE = macroPattern("DEV|DIV");
const MESSAGE = macroPattern("MSG");
/** Every message segment starts with its length and two reserved bytes. */
const LL_ZZ = 4;
const MOST_REPETITIONS = 99;

export const mfs: DefinitionReader = {
  id: "ims-mfs",
  recognises: (text) =>
    (DEVICE.test(text) && /\sDFLD\s/i.test(text)) || (MESSAGE.test(text) && /\sMFLD\s/i.test(text)),
  read: readMfs,
};

function readMfs(source: SourceText, out: FactSink): void {
  let message: { ref: Ref; name: string; isInput: boolean } | undefined;
  let offset = LL_ZZ;
  let fieldCount = 0;
  let loop: { times: number; first: number; fields: Macro[] } | undefined;

  const field = (macro: Macro, suffix = ""): void => {
    if (!message) return;
    const [target = "", preset] = sublist(macro.operands.positional[0]);
    const literal = [target, preset].find((it) => it?.startsWith("'"));
    const length = macro.number("LTH") ?? (literal ? unquote(literal).length : 1);
    // On output, a literal comes from the format and takes no room in the message.
    if (!message.isInput && preset !== undefined) return;
    if (message.isInput && offset === LL_ZZ && literal) {
      const transaction = makeRef(
        "transaction",
        unquote(literal).trim().split(" ")[0]?.toUpperCase() ?? "",
      );
      out.relation(message.ref, "uses", transaction, macro, { how: "starts" });
      out.add({
        fact: "flow",
        from: message.ref,
        to: transaction,
        carry: "bytes",
        how: "MFLD",
        ...macro.place,
      });
    }
    const attributes = macro.name("ATTR") === "YES" ? 2 : 0;
    if (target && !target.startsWith("'")) {
      const details = {
        parent: message.ref,
        offset: offset + attributes,
        length: length - attributes,
      };
      out.entity("map-field", `${message.name}.${firstName(target)}${suffix}`, macro, details);
    }
    offset += length;
    if (++fieldCount > LIMITS.expandedStatements)
      throw tooManyStatements(macro, LIMITS.expandedStatements);
  };
  const labelOf = (macro: Macro): string | undefined => {
    if (!macro.label) out.error(macro, "macro-syntax", `${macro.operation} has no label.`);
    return macro.label || undefined;
  };

  applyMacros(source, out, {
    FMT: (macro) => labelOf(macro) && out.entity("mfs-format", macro.label, macro),
    MSG: (macro) => {
      const name = labelOf(macro);
      const type = macro.name("TYPE") || "INPUT";
      message = name
        ? { name, ref: out.entity("mfs-message", name, macro, { type }), isInput: type === "INPUT" }
        : undefined;
      offset = LL_ZZ;
      if (message && macro.name("SOR"))
        out.relation(message.ref, "uses", makeRef("mfs-format", macro.name("SOR")), macro, {
          how: "SOR",
        });
      if (message && macro.name("NXT"))
        out.relation(message.ref, "uses", makeRef("mfs-message", macro.name("NXT")), macro, {
          how: "NXT",
        });
    },
    SEG: () => (offset = LL_ZZ),
    DO: (macro) => {
      const times = Math.min(Number(macro.operands.positional[0]) || 1, MOST_REPETITIONS);
      loop = { times, first: macro.number("SUF") ?? 1, fields: [] };
    },
    MFLD: (macro) => (loop ? loop.fields.push(macro) : field(macro)),
    ENDDO: () => {
      for (let pass = 0; loop && pass < loop.times; pass++) {
        for (const macro of loop.fields) field(macro, String(loop.first + pass).padStart(2, "0"));
      }
      loop = undefined;
    },
  });
}

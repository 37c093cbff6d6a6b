import { type EntityKind, makeRef, type Place, type Ref, type RelationKind } from "@ironmap/model";
import { mentionDataset } from "../jcl/datasets.ts";
import type { FactSink } from "../language.ts";
import { type Command, readCommandsByVerb } from "../statements/commands.ts";
import type { DefinitionReader } from "../statements/definitions.ts";

const DEFINITION = /^[ \t]*DEF(INE)?\s+(TRANS\w*|PROG\w*|FILE|MAPSET|TDQ\w*|DB2\w+|TSMODEL)\s*\(/im;
const VERB =
  /^\s*(DEF|DEFINE|USERDEFINE|ADD|ALTER|APPEND|COPY|DELETE|EXTRACT|INITIALIZE|LIST|REMOVE|UPGRADE|VERIFY)\s+[A-Z]/i;

/** Resource definitions, as DFHCSDUP reads and extracts them. */
export const csd: DefinitionReader = {
  id: "cics-csd",
  recognises: (text) => DEFINITION.test(text) && /\bGR(OUP)?\s*\(/i.test(text),
  read: (source, out) => {
    for (const command of readCommandsByVerb(source, VERB)) {
      if (/^(USER)?DEF/.test(command.name)) define(command, out);
    }
  },
};

function define(command: Command, out: FactSink): void {
  const [resource] = command.values;
  const name = resource?.values[0]?.name;
  if (!resource || !name) {
    out.error(command, "csd-syntax", "DEFINE names no resource.");
    return;
  }
  /** DFHCSDUP takes any unique start of a keyword. */
  const attribute = (keyword: string, shortest: number): string | undefined =>
    command.values.slice(1).find((it) => it.name.length >= shortest && keyword.startsWith(it.name))
      ?.values[0]?.name;
  const relate = (
    from: Ref,
    kind: RelationKind,
    target: EntityKind,
    to: string | undefined,
  ): void => {
    if (to && !to.includes("*"))
      out.relation(from, kind, makeRef(target, to), command, { how: "CSD" });
  };
  const properties = { group: attribute("GROUP", 1) };
  const recordSize = Number(attribute("RECORDSIZE", 7)) || undefined;
  const isType = (type: string): boolean =>
    resource.name.length >= 3 && type.startsWith(resource.name);

  if (isType("TRANSACTION")) {
    relate(
      out.entity("transaction", name, command, { type: "CICS", properties }),
      "runs",
      "program",
      attribute("PROGRAM", 4),
    );
  } else if (isType("PROGRAM") || isType("MAPSET")) {
    out.entity(isType("PROGRAM") ? "program" : "mapset", name, command, {
      mention: true,
      properties,
    });
  } else if (isType("FILE")) {
    storeIn(
      out.entity("cics-file", name, command, { length: recordSize, properties }),
      attribute("DSNAME", 3),
      command,
      out,
    );
  } else if (isType("TDQUEUE")) {
    const queue = out.entity("queue", name, command, {
      type: `TD ${attribute("TYPE", 2) ?? ""}`.trim(),
      length: recordSize,
      properties,
    });
    const indirect = attribute("INDIRECTNAME", 3);
    storeIn(queue, attribute("DSNAME", 3), command, out);
    relate(queue, "uses", "transaction", attribute("TRANSID", 3));
    if (indirect) alias(queue, makeRef("queue", indirect), command, out);
  } else if (isType("DB2ENTRY")) {
    const entry = out.entity("db2-entry", name, command, { properties });
    const transaction = attribute("TRANSID", 3);
    relate(entry, "uses", "plan", attribute("PLAN", 4));
    if (transaction && !transaction.includes("*"))
      relate(makeRef("transaction", transaction), "uses", "db2-entry", name);
  } else if (isType("DB2TRAN")) {
    const transaction = attribute("TRANSID", 1) ?? name;
    if (!transaction.includes("*"))
      relate(makeRef("transaction", transaction), "uses", "db2-entry", attribute("ENTRY", 1));
  } else if (isType("DB2CONN")) {
    const subsystem = attribute("DB2ID", 4);
    if (subsystem) out.entity("db2-subsystem", subsystem, command, { mention: true });
  }
}

function storeIn(
  resource: Ref,
  dataset: string | undefined,
  command: Command,
  out: FactSink,
): void {
  if (dataset) alias(resource, mentionDataset(dataset, command, out), command, out);
}

/** Two names for the same records. */
export function alias(
  resource: Ref,
  target: Ref,
  { file, line }: Place,
  out: FactSink,
  how = "CSD",
): void {
  out.relation(resource, "uses", target, { file, line }, { how });
  out.add({ fact: "flow", from: resource, to: target, carry: "bytes", how, file, line });
  out.add({ fact: "flow", from: target, to: resource, carry: "bytes", how, file, line });
}

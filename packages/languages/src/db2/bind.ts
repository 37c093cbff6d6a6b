import { placeOf, type Properties } from "@ironmap/model";
import type { FactSink } from "../language.ts";
import { type Command, readContinuedCommands } from "../statements/commands.ts";
import type { DefinitionReader } from "../statements/definitions.ts";

/** Each option that we keep, with the short forms that DSN takes. */
const OPTIONS: Record<string, string[]> = {
  owner: ["OWNER"],
  qualifier: ["QUALIFIER", "QUAL"],
  isolation: ["ISOLATION", "ISO"],
  release: ["RELEASE", "REL"],
  keepdynamic: ["KEEPDYNAMIC"],
  validate: ["VALIDATE", "VAL"],
  currentdata: ["CURRENTDATA"],
  dynamicrules: ["DYNAMICRULES"],
};

export const bind: DefinitionReader = {
  id: "db2-bind",
  recognises: (text) => /^[ \t]*BIND[\s+-]+(PACKAGE|PLAN)\s*\(/im.test(text),
  read: (source, out) => {
    for (const command of readContinuedCommands(source))
      if (command.name === "BIND") readBind(command, out);
  },
};

export function readBind(command: Command, out: FactSink): void {
  const place = placeOf(command);
  const properties: Properties = Object.fromEntries(
    Object.entries(OPTIONS).map(([name, keywords]) => [name, command.value(...keywords)]),
  );
  const qualifier = command.value("QUALIFIER", "QUAL") ?? command.value("OWNER");
  const members = command.list("MEMBER", "MEM");
  const plan = command.value("PLAN");
  const collection = command.value("PACKAGE")?.split(".").at(-1);
  if (plan) {
    const packageList = command
      .list("PKLIST", "PKL")
      .map((entry) => entry.split(".").slice(-2).join("."));
    out.entity("plan", plan, place, {
      properties: { ...properties, packageList: packageList.join(" ") || undefined },
    });
    out.add({ fact: "plan", name: plan, packageList, members, qualifier, ...place });
  } else if (collection) {
    const copied = command.value("COPY", "DEPLOY")?.split(".").slice(-1) ?? [];
    if (members.length + copied.length === 0)
      out.error(place, "bind-syntax", "BIND PACKAGE has no MEMBER or COPY.");
    for (const member of [...members, ...copied]) {
      const name = `${collection}.${member}`;
      out.entity("package", name, place, {
        properties: { ...properties, packageCollection: collection },
      });
      out.add({ fact: "package", name, member, qualifier, ...place });
    }
  } else if (!command.find("QUERY", "SERVICE")) {
    out.error(place, "bind-syntax", "BIND names no PACKAGE or PLAN.");
  }
}

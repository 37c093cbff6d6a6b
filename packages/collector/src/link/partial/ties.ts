import {
  type Fact,
  type FactOf,
  kindOf,
  lastQualifier,
  makeRef,
  qualifiedNameOf,
  type Ref,
  type SqlSlot,
} from "@ironmap/model";

/**
 * A member's ties say which names it tells something about, and which other names linking needs in
 * order to understand that. Names are coarser than refs, with no qualifier or collection, so that
 * whatever a name could resolve to is covered. A tie too many only costs time.
 */
export type Ties = Map<string, Set<string>>;

/** The subject of what no other member can name, such as a step. */
export const PRIVATE = "";
/** What every workload's attachment may depend on. */
export const SYSTEM = "system";
/** IMS transactions and regions share thread pools, so each bears on the others. */
const IMS_ONLINE = ">IMS ONLINE";

/** Control passes between these, so what one does shows in the findings of those above it. */
const runnable = (name: string): string => `>${lastQualifier(name)}`;
export const isRunnable = (name: string): boolean => name.startsWith(">");
/** Marks a program whose DL/I calls take their PCBs from its callers. */
export const CALLS_IMS = "dli";

const table = (name: string): string => `table:${lastQualifier(name)}`;
const named = (kind: string, name: string): string => `${kind}:${lastQualifier(name)}`;

function nameOf(ref: Ref): string {
  const [kind, name] = [kindOf(ref), qualifiedNameOf(ref)];
  switch (kind) {
    case "program":
    case "transaction":
    case "stored-procedure":
    case "load-module":
      return runnable(name);
    case "table":
    case "view":
      return table(name);
    case "package":
      return named("dbrm", name);
    case "dataset":
    case "queue":
      return ref;
    case "step":
    case "dd":
    case "column":
    case "parameter":
    case "map-field":
    case "ims-field":
    case "ims-pcb":
      return PRIVATE;
    default:
      return named(kind, name);
  }
}

type Tie = (about: string, ...needs: string[]) => void;

export function tiesOf(facts: Fact[], memberName: string): Ties {
  const ties: Ties = new Map();
  const tie: Tie = (about, ...needs) => {
    const known = ties.get(about) ?? new Set();
    ties.set(about, known);
    for (const name of needs) if (name !== PRIVATE) known.add(name);
  };
  for (const fact of facts) tieFact(fact, memberName, tie);
  return ties;
}

function tieFact(fact: Fact, member: string, tie: Tie): void {
  switch (fact.fact) {
    case "entity":
      return tieEntity(fact, tie);
    case "relation":
      // An IMS program's plan has its name.
      if (fact.kind === "runs") tie(nameOf(fact.from), named("plan", qualifiedNameOf(fact.to)));
      return tie(nameOf(fact.from), nameOf(fact.to));
    case "flow":
      return tie(PRIVATE, nameOf(fact.from), nameOf(fact.to));
    case "program":
      return tieProgram(fact, member, tie);
    case "call":
      return tie(runnable(fact.program), ...fact.targets.map(runnable));
    case "resource":
      return tie(runnable(fact.program), fact.resource ? nameOf(fact.resource) : PRIVATE);
    case "dli":
      return tie(
        runnable(fact.program),
        CALLS_IMS,
        named("ims-psb", member),
        ...[...fact.segments, ...fact.path, ...fact.preceding].map((it) =>
          named("ims-segment", it),
        ),
      );
    case "table":
      return tie(table(fact.name), ...(fact.selects ?? []).flatMap(tablesIn));
    case "sql":
      return tieStatement(fact, tie);
    case "routine":
      return tie(runnable(fact.name), fact.externalName ? runnable(fact.externalName) : PRIVATE);
    case "column-key":
      return tie(PRIVATE, table(fact.table));
    case "package":
      if (fact.member.startsWith("SYS")) tie(SYSTEM);
      return tie(named("dbrm", fact.member));
    case "plan":
      for (const dbrm of fact.members) tie(named("dbrm", dbrm));
      return tie(named("plan", fact.name));
    case "step":
      return tieStep(fact, tie);
    case "psb":
      return tiePsb(fact, tie);
    case "load-module":
      for (const name of fact.included) tie(named("dbrm", name));
      for (const name of [fact.name, ...fact.aliases])
        tie(runnable(name), ...[fact.entry, ...fact.included].map(runnable));
      return;
    case "ssm":
    case "jvm-environment":
      return tie(SYSTEM);
    case "condition":
      return tie(`condition:${fact.name}`, named("job", fact.job));
    case "file":
    case "service":
      return;
  }
}

function tieEntity(fact: FactOf<"entity">, tie: Tie): void {
  const name = nameOf(makeRef(fact.kind, fact.name));
  const details = [fact.type, fact.length, ...Object.values(fact.properties ?? {})];
  const saysNothing = details.every((it) => it === undefined) || fact.properties?.system === true;
  if (fact.mention && saysNothing) return tie(PRIVATE, name);
  tie(name, fact.parent && name !== PRIVATE ? nameOf(fact.parent) : PRIVATE);
  if (fact.kind !== "transaction" || fact.type !== "IMS") return;
  tie(name, IMS_ONLINE);
  tie(IMS_ONLINE, name);
}

function tieProgram(fact: FactOf<"program">, member: string, tie: Tie): void {
  const { program, programId, entryNames } = fact;
  const shared = fact.shared.map(({ key }) => `shared:${key}`);
  const cut = programId.slice(0, 8).replaceAll("-", "0");
  const aliases = [member, programId, cut, ...entryNames].map(runnable);
  for (const name of shared) tie(name);
  for (const alias of aliases) tie(alias, runnable(program));
  // Binds and link-edit decks go by these.
  tie(runnable(program), ...aliases, ...aliases.map((it) => `dbrm:${it.slice(1)}`), ...shared);
}

function tablesIn(slot: SqlSlot): string[] {
  if ("allOf" in slot) return [table(slot.allOf)];
  return slot.terms.flatMap((it) => ("column" in it ? it.column.scopes.flat().map(table) : []));
}

function tieStatement(fact: FactOf<"sql">, tie: Tie): void {
  const subject = nameOf(fact.subject);
  for (const { name } of fact.tables) tie(subject, table(name));
  for (const { scopes } of [...fact.reads, ...fact.predicates.map((it) => it.column)])
    for (const names of scopes) tie(subject, ...names.map(table));
  for (const { from, to } of fact.assignments)
    for (const slot of from.concat(to)) tie(subject, ...tablesIn(slot));
  if (fact.call) tie(subject, runnable(fact.call.routine));
  if (fact.transfer) tie(subject, nameOf(fact.transfer.dataset));
}

function tieStep({ programs, ims, db2, dependentRegion }: FactOf<"step">, tie: Tie): void {
  const plans = [...(db2?.plans ?? []), ...(ims ? programs : [])].map((it) => named("plan", it));
  tie(PRIVATE, ...programs.map(runnable), ...plans, ims ? named("ims-psb", ims.psb) : PRIVATE);
  if (dependentRegion?.classes.length) tie(IMS_ONLINE);
}

function tiePsb({ name, pcbs }: FactOf<"psb">, tie: Tie): void {
  for (const { dbd, destination } of pcbs)
    tie(
      named("ims-psb", name),
      named("ims-dbd", dbd),
      destination ? runnable(destination) : PRIVATE,
    );
}

/** One line for each subject, and a tab before each name that it needs. */
export function writeTies(ties: Ties): string {
  const plain = (name: string): string => name.replace(/[\0\t\n]/g, " ");
  return [...ties].map(([about, needs]) => [about, ...needs].map(plain).join("\t")).join("\n");
}

export function readTies(text: string): [about: string, ...needs: string[]][] {
  return text.split("\n").map((line) => line.split("\t") as [string, ...string[]]);
}

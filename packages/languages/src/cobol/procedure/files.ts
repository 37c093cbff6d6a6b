import { at, getOrCreate, mergeAccess, type Operand, type PortUse, placeOf } from "@ironmap/model";
import { synthesize } from "../../program/synthesize.ts";
import type { FileSyntax, Identifier, ProgramSyntax, Statement } from "../parser/syntax.ts";
import type { Values } from "./values.ts";

const ACCESS: Record<string, string | undefined> = {
  READ: "R",
  START: "R",
  WRITE: "C",
  REWRITE: "U",
  DELETE: "D",
};

interface FileUse {
  access: string;
  /** What OPEN alone implies, for a file that no other statement touches. */
  opened: string;
  ports: PortUse[];
  /** For a sort file, the records that are being sorted. */
  sortWork?: Operand;
}

/** Ties a program's records to its files. */
export class Files {
  private readonly uses = new Map<FileSyntax, FileUse>();
  private readonly values: Values;
  private readonly program: ProgramSyntax;
  private systemInput?: FileSyntax;

  constructor(values: Values, program: ProgramSyntax) {
    this.values = values;
    this.program = program;
  }

  named(name: string | undefined): FileSyntax | undefined {
    for (let program: ProgramSyntax | undefined = this.program; program; program = program.outer) {
      const file = program.files.get(name ?? "");
      if (file) return file;
    }
    return undefined;
  }

  open(name: Identifier, mode: string): void {
    const file = this.named(name.names[0]);
    if (!file) return;
    const use = this.useOf(file);
    use.opened = mergeAccess(use.opened, mode === "INPUT" || mode === "I-O" ? "R" : "C");
  }

  lowerIo(statement: Extract<Statement, { type: "file-io" }>): void {
    const { verb, subjects, into, from, key } = statement;
    const { values } = this;
    const [subject] = subjects;
    if (!subject || verb === "CLOSE") return;
    if (verb === "WRITE" || verb === "REWRITE" || verb === "RELEASE") {
      const record = values.operand(subject);
      if (!record) return;
      if (from) {
        values.assign(from, record);
        values.builder.step(verb);
      }
      const file = this.named(values.scope.layout.entries[record.item]?.fileName);
      if (file) this.write(file, record, verb);
      return;
    }
    const file = this.named(subject.names[0]);
    if (!file) return;
    if (key) values.builder.use("record-key", values.operand(key), file.name);
    const record = this.read(file, verb);
    const target = into && values.operand(into);
    if (record && target) {
      values.builder.step(`${verb} INTO`);
      values.builder.move("bytes", record, target, true);
    }
  }

  /** ACCEPT reads the step's SYSIN, if it has one. */
  accept(target: Operand): void {
    const { builder } = this.values;
    this.systemInput ??= {
      ...builder.place,
      name: "",
      assignment: "SYSIN",
      keys: [],
      isSort: false,
      isOptional: true,
    };
    const use = this.useOf(this.systemInput);
    use.access = "R";
    use.ports.push(builder.port("in", target));
  }

  /** SORT ... USING. */
  feed(input: Identifier, sortFile: FileSyntax): void {
    const file = this.named(input.names[0]);
    const record = file && this.read(file, "READ");
    this.values.builder.step("SORT USING");
    if (record) this.write(sortFile, record, "RELEASE");
  }

  /** SORT ... GIVING. */
  drain(sortFile: FileSyntax, output: Identifier): void {
    const file = this.named(output.names[0]);
    const record = file && this.recordArea(file);
    if (!record) return;
    this.values.builder.step("SORT GIVING");
    this.values.builder.move("bytes", this.sortWork(sortFile), record, true);
    this.values.builder.step("SORT GIVING");
    this.write(file, record, "WRITE");
  }

  /** Sorted records pass through the sort file's record area, where the keys are. */
  showKeys(sortFile: FileSyntax, keys: Identifier[]): void {
    const { builder } = this.values;
    const work = this.sortWork(sortFile);
    for (const key of work ? this.values.operands(keys) : []) {
      const bytes = work && { ...work, offset: key.offset, length: key.length };
      builder.use("sort-key", bytes, builder.item(key).name);
    }
  }

  private read(file: FileSyntax, verb: string): Operand | undefined {
    const { builder } = this.values;
    const use = this.useOf(file);
    const record = this.recordArea(file);
    use.access = mergeAccess(use.access, ACCESS[verb]);
    this.showRecordKeys(file);
    if (!record || (verb !== "READ" && verb !== "RETURN")) return undefined;
    if (file.isSort) builder.move("bytes", this.sortWork(file), record, true);
    else use.ports.push(builder.port("in", record, unboundFile(file)));
    return record;
  }

  private write(file: FileSyntax, record: Operand, verb: string): void {
    const { builder } = this.values;
    const use = this.useOf(file);
    const work = file.isSort ? this.sortWork(file) : undefined;
    use.access = mergeAccess(use.access, ACCESS[verb]);
    this.showRecordKeys(file);
    if (work) builder.move("bytes", record, work, true);
    else use.ports.push(builder.port("out", record, unboundFile(file)));
  }

  private showRecordKeys(file: FileSyntax): void {
    const { builder, scope } = this.values;
    for (const key of file.keys) {
      const inFile = { ...key, names: [...key.names, file.name] };
      const operand = scope.operand(scope.fits(inFile.names) ? inFile : key);
      builder.use("record-key", operand, file.name);
    }
  }

  private recordsOf(file: FileSyntax): number[] {
    return this.values.scope.layout.records.get(file.name) ?? [];
  }

  /** The longest of a file's records, which covers the others. */
  private recordArea(file: FileSyntax): Operand | undefined {
    const { items } = this.values.builder.unit;
    const [longest] = this.recordsOf(file).toSorted(
      (a, b) => at(items, b).length - at(items, a).length,
    );
    return longest === undefined ? undefined : this.values.scope.wholeItem(longest);
  }

  private sortWork(file: FileSyntax): Operand | undefined {
    const { builder, scope } = this.values;
    const length = this.recordArea(file)?.length;
    if (length === undefined) return undefined;
    const use = this.useOf(file);
    return (use.sortWork ??= scope.wholeItem(
      synthesize(builder.unit, file.name, file, { length, type: "sort file" }),
    ));
  }

  private useOf(file: FileSyntax): FileUse {
    return getOrCreate(this.uses, file, () => ({ access: "", opened: "", ports: [] }));
  }

  finish(): void {
    const { out, unit } = this.values.builder;
    for (const [file, { access, opened, ports }] of this.uses) {
      if (file.isSort) continue;
      out.add({
        fact: "file",
        program: unit.name,
        dd: ddNameOf(file),
        isOptional: file.isOptional,
        access: access || opened,
        recordLength: this.recordArea(file)?.length ?? 0,
        ports,
        ...placeOf(file),
      });
    }
  }
}

/** In `UT-S-PAYIN`, only what follows the last hyphen is the DD name. */
function ddNameOf({ assignment, name }: FileSyntax): string {
  return (assignment ?? name).toUpperCase().split("-").at(-1)?.trim() ?? "";
}

function unboundFile(file: FileSyntax): string {
  return `No collected step gives a data set to DD ${ddNameOf(file)}.`;
}

import { CicsCommands } from "../cics/commands.ts";
import { DliCalls } from "../ims/dli-calls.ts";
import { MqCalls } from "../mq/mq-calls.ts";
import { EmbeddedSql } from "../sql/embedded.ts";
import type { SourceText } from "../language.ts";
import type { ExecOption, Host } from "./exec-command.ts";
import type { ProgramBuilder, Value } from "./program-builder.ts";

/** What a program says to Db2, CICS, IMS and MQ, which is the same in every host language. */
export class EmbeddedCommands {
  usesCics = false;
  private readonly builder: ProgramBuilder;
  private readonly sqlStatements: EmbeddedSql;
  private readonly cicsCommands: CicsCommands;
  private readonly dliCalls: DliCalls;
  private readonly mqCalls: MqCalls;

  constructor(builder: ProgramBuilder, host: Host) {
    this.builder = builder;
    this.sqlStatements = new EmbeddedSql(builder, host);
    this.cicsCommands = new CicsCommands(builder, host);
    this.dliCalls = new DliCalls(builder);
    this.mqCalls = new MqCalls(builder);
  }

  sql(text: SourceText): void {
    this.sqlStatements.lower(text);
  }

  cics(options: ExecOption[]): void {
    this.usesCics = true;
    this.cicsCommands.lower(options);
  }

  dli(options: ExecOption[]): void {
    this.dliCalls.lowerCommand(options);
  }

  /** Lowers a call of DL/I or MQ, or for storage. Returns false for any other. */
  systemCall(target: Value, passed: Value[]): boolean {
    const { builder } = this;
    // Shops keep these names in a constant, so that the call is dynamic.
    const name = (
      target.text ??
      (target.operand && builder.item(target.operand).values?.[0]) ??
      ""
    ).trim();
    const isKnown =
      this.dliCalls.lowerCall(name, passed) ||
      this.mqCalls.lowerCall(name, passed) ||
      this.getStorage(name, passed);
    if (isKnown)
      builder.call({ text: name, label: name }, "CALL", {
        convention: "plain",
        returns: true,
        arguments: [],
      });
    return isKnown;
  }

  /** Language Environment's CEEGTST takes a heap, a size, and the pointer that it sets. */
  private getStorage(name: string, passed: Value[]): boolean {
    const pointer = name === "CEEGTST" ? passed[2]?.operand : undefined;
    if (pointer) this.builder.pointAt(pointer, this.builder.systemStorage());
    return pointer !== undefined;
  }

  finish(): void {
    this.cicsCommands.finish();
    this.sqlStatements.finish();
    this.dliCalls.finish();
  }
}

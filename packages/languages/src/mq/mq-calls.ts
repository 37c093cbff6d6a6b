import { at, makeRef, type Operand, type PortUse } from "@ironmap/model";
import { partOf, type ProgramBuilder, type Value } from "../program/program-builder.ts";

/** The positions of the arguments that we need. */
const DESCRIPTOR = 1;
const HANDLE = 1;
const OPENED_HANDLE = 3;
const BUFFER = 5;
/** Where a queue's name lies in an object descriptor. */
const OBJECT_NAME = { offset: 12, length: 48 };

/** The names of the stubs that a dynamic call uses in batch, CICS and IMS. */
const STUBS: Record<string, string | undefined> = {
  OPEN: "MQOPEN",
  GET: "MQGET",
  PUT: "MQPUT",
  PUT1: "MQPUT1",
};
const OTHER_CALL = /^(MQ|CSQ[BCQ])(CONNX?|DISC|CLOSE?|CMIT|COMM|BACK|INQ|SET)$/;

/** Lowers the MQ calls of one program. A handle is followed back to the MQOPEN that names its queue. */
export class MqCalls {
  private readonly builder: ProgramBuilder;
  private readonly queueOpenedAt = new Map<number, Value>();

  constructor(builder: ProgramBuilder) {
    this.builder = builder;
  }

  lowerCall(name: string, passed: Value[]): boolean {
    const { builder } = this;
    const call = STUBS[name.replace(/^(MQ|CSQ[BCQ])/, "")];
    if (!call || !/^(MQ|CSQ)/.test(name)) return OTHER_CALL.test(name);
    builder.service("mq");
    if (call !== "MQOPEN") builder.service("mq-update");
    at(builder.unit.nodes, builder.node).verb = call;
    const buffer = passed[BUFFER]?.operand;

    if (call === "MQOPEN") {
      const queue = queueNameIn(passed[DESCRIPTOR]);
      const handle = passed[OPENED_HANDLE]?.operand;
      this.queueOpenedAt.set(builder.node, queue);
      if (handle) builder.derive([], handle);
      builder.withNames(queue, "the queue of MQOPEN", ({ names }) => this.access(names, call, []));
      return true;
    }
    const unbound = `The queue of ${call} is not known.`;
    const ports = buffer ? [builder.port(call === "MQGET" ? "in" : "out", buffer, unbound)] : [];
    if (call === "MQPUT1") {
      builder.withNames(queueNameIn(passed[DESCRIPTOR]), "the queue of MQPUT1", ({ names }) => {
        this.access(names, call, ports);
      });
    } else {
      builder.later(() => this.access(this.queuesOf(passed[HANDLE]?.operand), call, ports));
    }
    return true;
  }

  private queuesOf(handle: Operand | undefined): string[] {
    const { builder } = this;
    const origins = handle ? builder.textsAt(builder.node, handle).unknownAt : [];
    return origins.flatMap((node) => {
      const queue = this.queueOpenedAt.get(node);
      return queue ? builder.namesOf(queue, node).names : [];
    });
  }

  private access(queues: string[], call: string, ports: PortUse[]): void {
    const access = call === "MQOPEN" ? "" : call === "MQGET" ? "R" : "C";
    for (const queue of new Set(queues))
      this.builder.resource(makeRef("queue", queue), access, call, ports);
  }
}

function queueNameIn(descriptor: Value | undefined): Value {
  const { offset, length } = OBJECT_NAME;
  const operand = descriptor?.operand && partOf(descriptor.operand, offset, length);
  return { operand, label: `the object name in ${descriptor?.label ?? "the descriptor"}` };
}

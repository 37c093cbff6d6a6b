import { makeRef } from "@ironmap/model";
import type { Language } from "../language.ts";

const JOB_SUMMARY = /^.?\s?([A-Z$#@][\w$#@]{0,7}) +\d{3} +([\w$#@]{1,8}|\*\w+\*) +\S+ +\d{3} /i;
const SECTION = /^.?\s*-{5,} *([A-Z][A-Z /]*[A-Z]) *-{5,}/i;
/** A slash marks a job that must not run at the same time, which is no order. */
const NAMED_JOB = /^.?\s+JOB=\??([A-Z$#@][\w$#@]*)\s+(?!LIST=)/i;

/** CA 7's LJOB listing. A job is known by its JCL member, which may differ from its CA 7 name. */
export const ca7: Language = {
  id: "ca7",
  isExport: true,
  recognises: ({ text }) => /^.?[ \t]*LJOB,/im.test(text.slice(0, 20_000)) && /-JCL-/i.test(text),
  analyze: ({ id: file, text }, _context, out) => {
    const members = new Map<string, string>();
    const orders: { first: string; then: string; how: string; line: number }[] = [];
    let job = "";
    let section = "";
    text
      .toUpperCase()
      .split("\n")
      .forEach((written, index) => {
        const line = index + 1;
        const [, name, member = "*"] = JOB_SUMMARY.exec(written) ?? [];
        const other = NAMED_JOB.exec(`${written} `)?.[1];
        section = SECTION.exec(written)?.[1] ?? section;
        if (name) {
          [job, section] = [name, ""];
          members.set(name, member.startsWith("*") ? name : member);
          out.entity(
            "job",
            members.get(name) ?? name,
            { file, line },
            { mention: true, properties: { scheduler: "CA 7" } },
          );
        } else if (other && job && /TRIGGERED BY|REQUIREMENTS/.test(section)) {
          orders.push({
            first: other,
            then: job,
            how: section.startsWith("REQ") ? "requirement" : "trigger",
            line,
          });
        } else if (other && job && /TRIGGERED JOBS|SUCCESSOR/.test(section)) {
          orders.push({
            first: job,
            then: other,
            how: section.startsWith("SUC") ? "requirement" : "trigger",
            line,
          });
        }
      });
    const refOf = (name: string): string => makeRef("job", members.get(name) ?? name);
    for (const { first, then, how, line } of orders)
      out.relation(refOf(first), "precedes", refOf(then), { file, line }, { how });
  },
};

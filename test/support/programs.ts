import { program } from "./estate.ts";

/** Records of four characters. */
export const fields = (...names) => names.map((name) => `01 ${name} PIC X(4).`).join(" ");

/** COBOL members, from the data and procedure of each by its name. */
export const programs = (texts) =>
  Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [`${name}.cbl`, program(name, text)]),
  );

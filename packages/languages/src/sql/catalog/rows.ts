/** One row of an extract, by upper-case column name. */
export interface ExtractRow {
  line: number;
  values: Map<string, string>;
}

/** The result of one query on the catalog. */
export interface Extract {
  /** What stands above the header, or the key that holds the rows. */
  title: string;
  header: string[];
  rows: ExtractRow[];
}

export interface Extracts {
  extracts: Extract[];
  problems: { line: number; message: string }[];
}

export type IsHeader = (names: string[], title: string) => boolean;

export function columnName(written: string): string {
  return written.replaceAll('"', "").trim().toUpperCase().replace(/^.*\./, "");
}

export function rowOf(header: string[], values: string[], line: number): ExtractRow {
  return {
    line,
    values: new Map(
      header.map((name, index) => [name, values[index]?.replaceAll("\0", "").trim() ?? ""]),
    ),
  };
}

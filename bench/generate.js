// Writes a generated estate to look at, or to collect by hand.
import { existsSync, readdirSync } from "node:fs";
import { writeEstate } from "./estate/estate.js";

const [lines, folder, seed = "1"] = process.argv.slice(2);
if (!folder || !(Number(lines) > 0) || !Number.isInteger(Number(seed))) {
  console.error("Usage: node bench/generate.js LINES FOLDER [SEED]");
  process.exit(2);
}
if (existsSync(folder) && readdirSync(folder).length > 0) {
  console.error(`${folder} is not empty.`);
  process.exit(1);
}
console.log(`${writeEstate(folder, Number(lines), Number(seed))} lines in ${folder}`);

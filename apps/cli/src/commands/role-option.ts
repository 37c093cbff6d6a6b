import { Option } from "commander";

export function roleOption(): Option {
  return new Option("--role <role>", "administrators manage; guests read").choices([
    "guest",
    "administrator",
  ]);
}

import type { FactSink } from "../../language.ts";
import { LimitExceeded, LIMITS } from "../../limits.ts";
import { referenceIn } from "../parser/expressions.ts";
import type { Block, Declaration } from "../parser/syntax.ts";
import { newVariable, Scope, type Variable } from "./scope.ts";

const FILE_ATTRIBUTES = ["FILE", "RECORD", "STREAM", "PRINT", "INPUT", "OUTPUT", "UPDATE"];
/** LIKE copies members, so a few lines can declare very many. */
const MOST_VARIABLES = LIMITS.expandedTokens / 10;

/** Gives each block its scope, with the names that it declares. Outer blocks come first. */
export function declareAll(root: Block, out: FactSink): Map<Block, Scope> {
  const scopes = new Map<Block, Scope>();
  const declarer = new Declarer(out);
  const visit = (block: Block, outer?: Scope): void => {
    const scope = new Scope(block, outer);
    scopes.set(block, scope);
    declarer.declare(scope);
    for (const inner of block.inner) visit(inner, scope);
  };
  visit(root);
  return scopes;
}

class Declarer {
  private readonly out: FactSink;
  private readonly likes = new Set<Variable>();
  private count = 0;

  constructor(out: FactSink) {
    this.out = out;
  }

  declare(scope: Scope): void {
    const { block } = scope;
    const parameters = new Set([block, ...block.entries].flatMap((it) => it.parameters));
    for (const declaration of block.declarations) {
      const kind = parameters.delete(declaration.name) ? undefined : constantKind(declaration);
      if (kind) scope.add(declaration.name, { kind, declaration });
      else scope.variables.push(this.variable(declaration, scope, undefined, 0));
    }
    for (const name of parameters) {
      const { file, line } = block;
      const implicit = { name, level: 1, members: [], file, line, column: -1, isPartial: true };
      scope.variables.push(
        this.variable({ ...implicit, attributes: new Map() }, scope, undefined, 0),
      );
    }
    for (const variable of this.likes) this.copyMembers(variable);
  }

  private variable(
    declaration: Declaration,
    scope: Scope,
    parent: Variable | undefined,
    depth: number,
  ): Variable {
    const variable = newVariable(declaration, scope, parent);
    const { attributes } = declaration;
    scope.add(declaration.name, variable);
    const typeName = (attributes.get("TYPE") ?? attributes.get("ORDINAL"))?.[0]?.text;
    const type = typeName === undefined ? undefined : scope.type(typeName);
    if (type) variable.attributes = new Map([...type.attributes, ...attributes]);
    else if (typeName) variable.declaration = { ...declaration, isPartial: true };
    if (attributes.has("LIKE")) this.likes.add(variable);
    this.addMembers(variable, (type ?? declaration).members, depth);
    return variable;
  }

  private addMembers(variable: Variable, members: Declaration[], depth: number): void {
    this.count += members.length;
    if (this.count > MOST_VARIABLES)
      throw new LimitExceeded(variable.declaration, MOST_VARIABLES, "members of structures");
    if (members.length > 0 && depth > LIMITS.includeDepth) {
      const message = `${variable.declaration.name} is not laid out: it is nested more than ${LIMITS.includeDepth} deep.`;
      this.out.error(variable.declaration, "layout", message);
    } else
      variable.members = members.map((it) =>
        this.variable(it, variable.scope, variable, depth + 1),
      );
  }

  private copyMembers(variable: Variable): void {
    this.likes.delete(variable);
    const { scope, attributes, declaration } = variable;
    let model: Variable | undefined = variable;
    for (let hops = 0; model?.attributes.has("LIKE") && hops < LIMITS.includeDepth; hops++) {
      const names: string[] = referenceIn(model.attributes.get("LIKE"))?.names ?? [];
      model = scope
        .lookUp(names)
        .find((it): it is Variable => it.kind === "variable" && it !== variable);
    }
    if (!model || model.declaration.isPartial)
      variable.declaration = { ...declaration, isPartial: true };
    if (!model) {
      const message = `The structure that ${declaration.name} is LIKE is not declared.`;
      this.out.warning(declaration, "unknown-name", message);
      return;
    }
    if (model.attributes.has("UNION")) variable.attributes = new Map(attributes).set("UNION", []);
    let depth = 0;
    for (let outer = variable.parent; outer; outer = outer.parent) depth++;
    this.addMembers(
      variable,
      model.members.map((it) => it.declaration),
      depth,
    );
  }
}

function constantKind({
  attributes,
  members,
}: Declaration): "entry" | "file" | "condition" | "builtin" | undefined {
  const has = (name: string): boolean => attributes.has(name);
  if (members.length > 0 || ["VARIABLE", "DIMENSION", "BASED", "INITIAL"].some(has))
    return undefined;
  if (has("BUILTIN")) return "builtin";
  if (has("CONDITION")) return "condition";
  if (["ENTRY", "RETURNS", "OPTIONS", "GENERIC"].some(has)) return "entry";
  return FILE_ATTRIBUTES.some(has) ? "file" : undefined;
}

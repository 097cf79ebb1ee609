// The literals in Python, which is parsed and never run.
import type { SyntaxNode, Tree } from "@lezer/common";
import { parser } from "@lezer/python";
import { limitError } from "../../engine/input-error.js";
import { consumers, mutators, NotData, Program, wrappers } from "./program.js";
import { type Entry, mostDepth, refuse, type Value } from "./value.js";

/** Past a fault, parsing may take half a minute a megabyte. */
const mostCharactersRecovered = 100_000;
const punctuation = /^([[\](){},.:]|Comment|AssignOp)$/;

function partsOf(node: SyntaxNode | null | undefined): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) {
    if (!punctuation.test(child.name)) parts.push(child);
  }
  return parts;
}

const escapes: Record<string, string> = { n: " ", t: " ", "\n": "" };

function stringIn(literal: string): string {
  const [, prefix = "", , inner = ""] = /^(\w*)("""|'''|"|')(.*)\2$/s.exec(literal) ?? [];
  if (/r/i.test(prefix)) return inner;
  return inner.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/gis, (_, code: string) =>
    code.length > 1
      ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
      : (escapes[code] ?? code),
  );
}

class Reader {
  constructor(private readonly program: Program) {}

  private textOf({ from, to }: SyntaxNode): string {
    return this.program.text.slice(from, to);
  }

  private entries(parts: readonly SyntaxNode[], keyOf: (node: SyntaxNode) => Value): Entry[] {
    return parts.flatMap((part, at): Entry[] => {
      if (at % 2 === 1) return [];
      const [key, value] = [keyOf(part), parts[at + 1]];
      if (!("text" in key) || !value) throw new NotData(part.from);
      return [[key, this.valueOf(value)]];
    });
  }

  private call(node: SyntaxNode): Value {
    const [callee, list] = partsOf(node);
    if (!callee || !wrappers.test(this.textOf(callee).replace(/.*\./, "")))
      throw new NotData(node.from);
    const parts = partsOf(list);
    if (parts[0] && list?.getChild("AssignOp")?.prevSibling?.from !== parts[0].from)
      return this.valueOf(parts[0]);
    return {
      at: node.from,
      entries: this.entries(parts, (key) => ({ at: key.from, text: this.textOf(key) })),
    };
  }

  valueOf(node: SyntaxNode): Value {
    const [at, text, parts] = [node.from, this.textOf(node), partsOf(node)];
    const items = (): Value[] => parts.map((part) => this.valueOf(part));
    switch (node.name) {
      case "String":
        return { at, text: stringIn(text) };
      case "Number":
      case "Boolean":
        return { at, text };
      case "None":
        return { at, text: "" };
      case "VariableName":
        return this.program.valueOf(text, at);
      case "UnaryExpression":
        if (/^-\d/.test(text)) return { at, text };
        break;
      case "ParenthesizedExpression":
      case "ArrayExpression":
      case "TupleExpression":
        return { at, items: items() };
      case "SetExpression":
        return { at, items: items(), isSet: true };
      case "DictionaryExpression":
        return { at, entries: this.entries(parts, (key) => this.valueOf(key)) };
      case "CallExpression":
        return this.call(node);
      case "ContinuedString":
        // Python joins two strings that have lost the comma between them.
        return refuse(
          this.program.text,
          parts[1]?.from ?? at,
          "A comma is missing before this name.",
        );
    }
    throw new NotData(at);
  }

  /** The variable that `a`, `a[k]` and `a[k].b` all lead back to. */
  private rootOf(node: SyntaxNode | null | undefined): string {
    return node?.name === "MemberExpression"
      ? this.rootOf(node.firstChild)
      : node?.name === "VariableName"
        ? this.textOf(node)
        : "";
  }

  private assignment(node: SyntaxNode, isPlain: boolean): void {
    const parts = partsOf(node).filter(({ name }) => name !== "TypeDef");
    const [target, value] = [parts[0], parts.at(-1)];
    if (!target || !value) return;
    const [object, member] = partsOf(target);
    const key = member?.name === "Subscript" ? partsOf(member)[0] : member;
    const isEntry =
      target.name === "MemberExpression" &&
      object?.name === "VariableName" &&
      /^(String|Number)$/.test(key?.name ?? "");
    const isAttribute =
      target.name === "MemberExpression" &&
      this.rootOf(target) === "self" &&
      key?.name === "PropertyName";
    const name = isAttribute ? this.textOf(key) : this.rootOf(target);
    const read = (): Value => this.valueOf(value);
    if (parts.length === 2 && (isAttribute || target.name === "VariableName"))
      this.program.assign(name, node.from, read, !isPlain);
    else if (isPlain && isEntry && key)
      this.program.assignEntry(name, this.valueOf(key), node.from, read);
    else if (isPlain) this.program.touch(name, node.from);
  }

  /** In a loop or a function, data may be used up by the algorithm that was pasted with it. */
  visit(node: SyntaxNode, place: "top" | "loop" | "function"): void {
    const { program } = this;
    const [first] = partsOf(node);
    if (node.name === "AssignStatement") {
      if (place !== "loop" || first?.name === "VariableName")
        this.assignment(node, place === "top");
      else program.touch(this.rootOf(first), node.from);
    } else if (node.name === "UpdateStatement" || node.name === "DeleteStatement") {
      if (place === "top")
        program.touch(
          this.rootOf(node.name === "DeleteStatement" ? partsOf(node)[1] : first),
          node.from,
        );
    } else if (
      node.name === "ExpressionStatement" &&
      place === "top" &&
      /^(Dictionary|Array)Expression$/.test(first?.name ?? "") &&
      first
    ) {
      program.assign("", node.from, () => this.valueOf(first));
    } else if (node.name === "CallExpression" && first) {
      const method = this.textOf(first).replace(/.*\./s, "");
      const changed = method === "shuffle" ? partsOf(partsOf(node)[1])[0] : first;
      const prepares = place === "top" || (place === "loop" && !consumers.test(method));
      if (mutators.test(method) && prepares) program.touch(this.rootOf(changed), node.from);
    }
    const inner = /Definition$/.test(node.name)
      ? "function"
      : place === "top" && /^(For|While)Statement$/.test(node.name)
        ? "loop"
        : place;
    if (!/^(Dictionary|Array)Expression$/.test(node.name))
      for (const part of partsOf(node)) this.visit(part, inner);
  }
}

function parsed(text: string): { tree: Tree; faults: SyntaxNode[] } {
  const faults: SyntaxNode[] = [];
  try {
    const tree = parser.parse(text);
    tree.iterate({
      enter: ({ type, node }) => void (type.isError && faults.length < 100 && faults.push(node)),
    });
    return { tree, faults };
  } catch {
    // Lezer's tree breaks where thousands of operators nest without a bracket.
    throw limitError(`${mostDepth} levels of nesting.`);
  }
}

/** The tree of valid Python, or the place where it stops being so. */
function parsedStrictly(text: string): Tree | number {
  const parse = parser.configure({ strict: true }).startParse(text);
  try {
    for (;;) {
      const tree = parse.advance();
      if (tree) return tree;
    }
  } catch {
    return parse.parsedPos;
  }
}

function refuseIfInData(text: string, fault: SyntaxNode): void {
  let statement: SyntaxNode | null = fault;
  while (statement && !/Statement$/.test(statement.name)) statement = statement.parent;
  if (/^[^=\n]*=\s*[[{(]|^[[{]/.test(text.slice(statement?.from ?? 0, statement?.to ?? 0))) {
    refuse(
      text,
      fault.from,
      "This is not a valid list or dictionary. A comma, quote or bracket may be missing.",
    );
  }
}

/** Faults are passed over, unless they lie in the data. The first is sought in a parse that ends soon after it. */
function recovered(text: string, stop: number): Tree {
  const [first] = parsed(text.slice(0, stop + 1000)).faults.filter(({ from }) => from < stop + 100);
  if (first) refuseIfInData(text, first);
  if (text.length - stop > mostCharactersRecovered)
    refuse(text, first?.from ?? stop, "This is not valid Python.");
  const { tree, faults } = parsed(text);
  for (const fault of faults) refuseIfInData(text, fault);
  return tree;
}

/** Nothing, if the text has a fault and `mayBeOther` allows that it is another language. */
export function readPython(text: string, mayBeOther: boolean): Program | undefined {
  const strict = parsedStrictly(text);
  if (typeof strict === "number" && mayBeOther) return undefined;
  const tree = typeof strict === "number" ? recovered(text, strict) : strict;
  const program = new Program(text);
  new Reader(program).visit(tree.topNode, "top");
  return program;
}

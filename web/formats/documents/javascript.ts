// The literals in JavaScript, in its relatives and in loose JSON. Nothing is ever run.
import { type AnyNode, parseExpressionAt } from "acorn";
import { mutators, NotData, Program, wrappers } from "./program.js";
import { type Entry, refuse, type Value } from "./value.js";

const tokens =
  /"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\/\*[\s\S]*?(?:\*\/|$)|(?:#|\/\/).*|[[\](){}:]/g;

/** The text with comments blanked, and with tuples and sets as arrays. Every offset stays. */
function asJavaScript(text: string): { source: string; closers: Map<number, number> } {
  const source = text.split("");
  const open: { at: number; hasColon: boolean }[] = [];
  const closers = new Map<number, number>();
  for (const { 0: token, index: at } of text.matchAll(tokens)) {
    if (/^(#|\/|"""|''')/.test(token)) source.fill(" ", at, at + token.length);
    else if (token === ":") Object.assign(open.at(-1) ?? {}, { hasColon: true });
    else if (/^[[({]/.test(token)) open.push({ at, hasColon: false });
    else if (/^[\])}]/.test(token)) {
      const { at: start, hasColon } = open.pop() ?? { at: -1 };
      closers.set(start, at);
      const isTuple = token === ")" && text[start] === "(" && !/\w/.test(text[start - 1] ?? "");
      const isSet = token === "}" && text[start] === "{" && !hasColon && at > start + 1;
      if (isTuple || isSet) [source[start], source[at]] = ["[", "]"];
    }
  }
  return { source: source.join(""), closers };
}

function dataIn(node: AnyNode | null, program: Program, offset: number): Value {
  const at = offset + (node?.start ?? 0);
  const inner = (child: AnyNode | null): Value => dataIn(child, program, offset);
  const entryOf = (key: AnyNode, value: AnyNode): Entry => {
    const name =
      key.type === "Identifier" ? { at: offset + key.start, text: key.name } : inner(key);
    if (!("text" in name)) throw new NotData(name.at);
    // Elsewhere, braces are C's and Java's arrays.
    const own = inner(value);
    return [name, "items" in own ? { ...own, isSet: program.text[own.at] === "{" } : own];
  };
  switch (node?.type) {
    case "Literal":
      return { at, text: String(node.value ?? "") };
    case "Identifier":
      return /^(None|undefined)$/.test(node.name)
        ? { at, text: "" }
        : program.valueOf(node.name, at);
    case "UnaryExpression":
      if (node.operator === "-" && node.argument.type === "Literal")
        return { at, text: `-${node.argument.value}` };
      break;
    case "ArrayExpression":
      return { at, items: node.elements.map(inner) };
    case "ObjectExpression":
      return {
        at,
        entries: node.properties.map((each) => {
          if (each.type !== "Property") throw new NotData(offset + each.start);
          return entryOf(each.key, each.value);
        }),
      };
    case "CallExpression":
    case "NewExpression": {
      const callee = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
      if (callee.type !== "Identifier" || !wrappers.test(callee.name)) break;
      const [first] = node.arguments;
      if (first?.type === "ArrayExpression" || first?.type === "ObjectExpression")
        return inner(first);
      if (/^(of|asList|Array)$/.test(callee.name)) return { at, items: node.arguments.map(inner) };
      const entries = node.arguments.map((each) => {
        if (each.type !== "AssignmentExpression") throw new NotData(offset + each.start);
        return entryOf(each.left, each.right);
      });
      return { at, entries };
    }
  }
  throw new NotData(at);
}

/** `name = literal`, `name["key"] = literal`, or a literal that opens a line. */
const starts =
  /(?:(?<![\w$])([\p{L}_$][\w$]{0,80})(?:(?:\[\w{0,9}\]){1,2}|: ?[\w[\]<>, |]{1,60}?)?(?:\[(["'])([^"'\n]{1,200})\2\])? {0,40}=\s{0,80}|^ {0,80})(?=[[{]|(?:new )?[\w.]{1,30}\(\s{0,80}(?:[[{]|\w{1,80} ?=))/gmu;

function parse(program: Program, source: string, start: number, end: number): Value {
  try {
    const node = parseExpressionAt(source.slice(start, end), 0, { ecmaVersion: "latest" });
    return dataIn(node, program, start);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { pos = 0 } = error as { pos?: number };
    const cause = error.message.replace(/ \(\d+:\d+\)$/, "").toLowerCase();
    return refuse(
      program.text,
      start + pos,
      `This is not a valid list or dictionary: ${cause}. A comma, quote or bracket may be missing.`,
    );
  }
}

/** Outside any block: an assignment to a part of a variable, or a call of one of its methods. */
const changes =
  /^(?:delete )?([\w$]+)(?:\[[^\]\n]{1,80}\]|\.[\w$]+)*?(?:\.(\w+)\(|(?:\[[^\]\n]{1,80}\]|\.[\w$]+) *(?:[-+]?=(?!=)|\+\+|--|;|$))/gm;
/** A variable that is given something other than a literal. */
const declarations = /^(?:(?:export )?(?:const|let|var|int) )?([\w$]+) *= *([^\n;]*)/gm;

export function readJavaScript(text: string): Program {
  const { source, closers } = asJavaScript(text);
  const program = new Program(text);
  const taken: [number, number][] = [];
  for (const { 0: opening, 1: name = "", 3: quoted, index } of source.matchAll(starts)) {
    if (index < (taken.at(-1)?.[1] ?? 0)) continue;
    const start = index + opening.length;
    // After a type, as in "int places[3]", a number is a size and no key.
    const isTyped = /\w $/.test(source.slice(Math.max(0, index - 2), index));
    const key = quoted ?? (isTyped ? undefined : /^\w+\[(\d+)\] *=/.exec(opening)?.[1]);
    const bracket = start + source.slice(start, start + 40).search(/[[{(]/);
    if (
      bracket > start &&
      (!name || !wrappers.test(source.slice(start, bracket).replace(/.*[ .]/, "")))
    )
      continue;
    const end = (closers.get(bracket) ?? source.length) + 1;
    // A block, or a literal that is worked on, is no data.
    const code = source.slice(start, end).replace(/"[^"\n]*"|'[^'\n]*'/g, "");
    if ((/\bfor\b|=>|\breturn\b|;/.test(code) && closers.has(bracket)) || source[end] === ".")
      continue;
    taken.push([index, end]);
    const read = (): Value => parse(program, source, start, end);
    if (key === undefined)
      program.assign(
        name,
        index,
        read,
        /\n[ \t]+[^\n]*$/.test(source.slice(Math.max(0, index - 80), index)),
      );
    else program.assignEntry(name, { at: index, text: key }, index, read);
  }
  for (const { 0: line, 1: name = "", 3: key = "", 4: text = "", index } of source.matchAll(
    /^([\w$]+)\[(["'])(.*?)\2\] *= *(\d+);?$/gm,
  )) {
    taken.push([index, index + line.length]);
    program.assignEntry(name, { at: index, text: key }, index, () => ({ at: index, text }));
  }
  const isTaken = (from: number, to: number): boolean =>
    taken.some(([start, end]) => from < end && to > start);
  for (const { 0: line, 1: name = "", 2: method, index } of source.matchAll(changes)) {
    if (isTaken(index, index + line.length) || (method && !mutators.test(method))) continue;
    program.touch(name, index);
  }
  for (const { 0: line, 1: name = "", 2: value = "", index } of source.matchAll(declarations)) {
    if (isTaken(index, index + line.length)) continue;
    program.assign(name, index, () => {
      if (!/^\d+\s*$/.test(value)) throw new NotData(index);
      return { at: index, text: value.trim() };
    });
  }
  return program;
}

import {
  EVENT_ID,
  type Event,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
} from "js-yaml";
import { limitError } from "../../engine/input-error.js";
import {
  checkDocumentSize,
  type Entry,
  mostCharacters,
  mostDepth,
  placeFinder,
  refuse,
  type Value,
} from "./value.js";

function eventsOf(text: string): Event[] {
  try {
    return parseEvents(text, { maxDepth: mostDepth + 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const at = error.mark?.position ?? 0;
    const open = text.slice(0, at).replace(/[^[\]{}]/g, "");
    if (2 * open.replace(/[\]}]/g, "").length - open.length > mostDepth)
      throw limitError(`${mostDepth} levels of nesting.`, placeFinder(text)(at));
    return refuse(text, at, `This is not valid YAML: ${error.reason}.`);
  }
}

/** Works on events, since a loaded object would turn 007 into 7 and reorder numbered people. */
export function readYaml(source: string): Value {
  checkDocumentSize(source);
  // The lines of a dictionary, copied without its braces, still end in commas.
  const isBraceless =
    /^\s*['"].*: ?\[.*\],\s*$/m.test(source.slice(0, 2000)) && !source.includes("{");
  const text = isBraceless ? source.replace(/\],(?=[ \t]*$)/gm, "] ") : source;
  const events = eventsOf(text);
  const anchors = new Map<string, { value: Value; size: number }>();
  /** `size` counts characters as if every alias were written out. */
  let [next, size] = [0, 0];

  const children = (): Value[] => {
    const values: Value[] = [];
    while (next < events.length && events[next]?.type !== EVENT_ID.POP) values.push(nextValue());
    next++;
    return values;
  };
  /** What `<<` merges in gives way to the mapping's own keys, and to what was merged before it. */
  const entriesOf = (values: Value[]): Entry[] => {
    const written = values.flatMap((key, at): Entry[] => {
      if (at % 2 === 1) return [];
      return "text" in key
        ? [[key, values[at + 1] as Value]]
        : refuse(text, key.at, "A key must be a name.");
    });
    const keys = new Set(written.map(([key]) => key.text));
    return written.flatMap(([key, value]): Entry[] => {
      if (key.text !== "<<" || "text" in value) return [[key, value]];
      const merged = ("items" in value ? value.items : [value]).flatMap((each) =>
        "entries" in each ? each.entries : [],
      );
      return merged.filter(([{ text: name }]) => !keys.has(name) && keys.add(name));
    });
  };

  function nextValue(): Value {
    const event = events[next++];
    if (!event || event.type === EVENT_ID.POP) return { at: 0, text: "" };
    if (event.type === EVENT_ID.DOCUMENT) return children()[0] ?? { at: 0, text: "" };
    const anchor = text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const known =
        anchors.get(anchor) ??
        refuse(text, event.anchorStart, `The alias “${anchor}” is not defined above.`);
      size += known.size;
      if (size > mostCharacters)
        throw limitError(
          "2 MB of YAML, with its aliases written out.",
          placeFinder(text)(event.anchorStart),
        );
      return known.value;
    }
    const before = size++;
    let value: Value;
    if (event.type === EVENT_ID.SCALAR) {
      const scalar = getScalarValue(text, event);
      const isNull = event.style === SCALAR_STYLE.PLAIN && /^(~|null)$/.test(scalar);
      value = { at: Math.max(0, event.valueStart), text: isNull ? "" : scalar };
      size += scalar.length;
    } else if (event.type === EVENT_ID.SEQUENCE) value = { at: event.start, items: children() };
    else value = { at: event.start, entries: entriesOf(children()) };
    if (anchor) anchors.set(anchor, { value, size: size - before });
    return value;
  }

  const documents = children().filter((document) => !("text" in document));
  if (documents.length === 1) return documents[0] as Value;
  // Each side may have a document of its own.
  return { at: 0, entries: documents.map((document) => [{ at: document.at, text: "" }, document]) };
}

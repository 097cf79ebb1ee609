import { Parser } from "saxen";

export interface XmlHandlers {
  open?(tag: string, attributes: () => Record<string, string | undefined>): void;
  close?(tag: string): void;
  text?(text: string): void;
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Saxen's own decoder cuts a character beyond the basic plane down to 16 bits. */
function decoded(text: string, decode: (text: string) => string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&#(x[\da-f]+|\d+);|&\w+;/gi, (entity, code?: string) =>
    code ? String.fromCodePoint(Number(code.replace(/^x/i, "0x"))) : decode(entity),
  );
}

/** Streams a document, with names free of their prefixes. No entity is ever defined or fetched. */
export function readXml(xml: string, { open, close, text }: XmlHandlers): void {
  const parser = new Parser();
  parser.on("openTag", (tag, attributes, decode) =>
    open?.(withoutPrefix(tag), () => {
      const plain: Record<string, string> = {};
      for (const [name, value] of Object.entries(attributes() || {})) {
        plain[withoutPrefix(name)] = decoded(value, decode);
      }
      return plain;
    }),
  );
  parser.on("closeTag", (tag) => close?.(withoutPrefix(tag)));
  parser.on("text", (value, decode) => text?.(decoded(value, decode)));
  parser.on("cdata", (value) => text?.(value));
  parser.parse(xml);
}

/** The attributes of each element of one name, inside another if that is given. */
export function elementsOf(
  xml: string,
  wanted: string,
  inside?: string,
): Record<string, string | undefined>[] {
  const found: Record<string, string | undefined>[] = [];
  let isInside = !inside;
  readXml(xml, {
    open(tag, attributes) {
      if (tag === inside) isInside = true;
      if (tag === wanted && isInside && found.length < 100_000) found.push(attributes());
    },
    close(tag) {
      if (tag === inside) isInside = false;
    },
  });
  return found;
}

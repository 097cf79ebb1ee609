// Text as links and the saved record hold it: gzip, whose checksum shows damage, in URL-safe Base64.
import { InputError } from "../engine/input-error.js";
import { checkBytes } from "./limits.js";

const bytesAtOnce = 8192;

export async function pack(text: string): Promise<string> {
  const gzip = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(gzip).arrayBuffer());
  let binary = "";
  for (let at = 0; at < bytes.length; at += bytesAtOnce)
    binary += String.fromCharCode(...bytes.subarray(at, at + bytesAtOnce));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** `damage` is the message for what cannot be unpacked. */
export async function unpack(packed: string, damage: string): Promise<string> {
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("gzip"))
      .getReader();
    const decoder = new TextDecoder();
    let [text, size] = ["", 0];
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      checkBytes(size, " once unpacked");
      text += decoder.decode(chunk.value, { stream: true });
    }
    return text;
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(damage);
  }
}

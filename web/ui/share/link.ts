import { keepPluses } from "../../engine/ids.js";
import { InputError, messageOf } from "../../engine/input-error.js";
import { checkBytes } from "../../formats/limits.js";
import {
  entriesOf,
  initialSettings,
  parseSetting,
  type SettingName,
  type Settings,
  settingNames,
} from "../settings.js";

const version = "1";
/** The parameter that holds a custom instance: gzip, whose checksum shows damage, in Base64. */
const packedInstance = "z";
/** Stands in for an instance that does not fit, so that the link never shows another run. */
const leftOut = "too-large";
const mostPackedCharacters = 1_000_000;
const mostCharactersToPack = 4_000_000;

export interface Link {
  fragment: string;
  isWhole: boolean;
}

async function pack(text: string): Promise<string> {
  if (text.length > mostCharactersToPack) return leftOut;
  const gzip = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(gzip).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  if (base64.length > mostPackedCharacters) return leftOut;
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpack(packed: string): Promise<string> {
  if (packed === leftOut)
    throw new InputError("Its instance was too large for a link. Open the file instead.");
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
    if (error instanceof InputError) throw error;
    throw new InputError("Its instance is damaged; the link may have been cut short.");
  }
}

function fragmentWith(entries: string[][]): string {
  const parameters = new URLSearchParams(entries.length > 0 ? [["v", version], ...entries] : []);
  // Commas, colons and a variant's equals signs are safe in a value, and easier to read.
  // A space must not be written as +, which in a rule is a plus.
  return parameters
    .toString()
    .replace(/%(2C|3A|3D)/g, decodeURIComponent)
    .replaceAll("+", "%20");
}

/** For settings without an instance of their own, which would have to be packed. */
export function fragmentOf(settings: Settings): string {
  return fragmentWith(entriesOf(settings));
}

/** Everything is in the fragment, which browsers do not send to the server. */
export async function linkTo(settings: Settings): Promise<Link> {
  const { instance } = settings;
  const packed = instance && instance !== "table1" ? await pack(instance) : undefined;
  const entries = entriesOf(settings).map((entry) =>
    packed && entry[0] === "instance" ? [packedInstance, packed] : entry,
  );
  return { fragment: fragmentWith(entries), isWhole: packed !== leftOut };
}

export function isSettingName(name: string): name is SettingName {
  return (settingNames as string[]).includes(name);
}

/** Takes what it can from a URL's query and fragment, and says what it could not. */
export async function settingsFrom(url: URL): Promise<{ settings: Settings; problems: string[] }> {
  // A query may hold other people's parameters, but the fragment is ours alone.
  const read = (text: string): URLSearchParams => new URLSearchParams(keepPluses(text));
  const query = [...read(url.search)].filter(([name]) => isSettingName(name));
  const parameters = new Map([...query, ...read(url.hash.slice(1))]);
  let settings = initialSettings;
  const given = parameters.get("v") ?? version;
  if (given !== version) {
    return {
      settings,
      problems: [`It has version “${given}”, and this release reads version ${version}.`],
    };
  }
  parameters.delete("v");

  const problems: string[] = [];
  for (const [name, text] of parameters) {
    try {
      if (name === packedInstance) settings = { ...settings, instance: await unpack(text) };
      else if (isSettingName(name)) settings = { ...settings, ...parseSetting(name, text) };
      else throw new InputError("There is no such setting.");
    } catch (error) {
      const place = name === packedInstance ? "" : `${`${name}=${text}`.slice(0, 60)}: `;
      problems.push(place + messageOf(error));
    }
  }
  return { settings, problems };
}

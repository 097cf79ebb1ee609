import { keepPluses } from "../../engine/ids.js";
import { InputError, messageOf } from "../../engine/input-error.js";
import { pack, unpack } from "../../formats/packed-text.js";
import {
  entriesOf,
  initialSettings,
  parseSetting,
  type SettingName,
  type Settings,
  settingNames,
} from "../settings.js";

const version = "1";
/** The settings that are long texts, each with the parameter that holds it packed. */
const packedSettings: readonly { name: SettingName; parameter: string; what: string }[] = [
  { name: "instance", parameter: "z", what: "instance" },
  { name: "allocation", parameter: "za", what: "allocation" },
  { name: "published", parameter: "zp", what: "list" },
];
/** Stands in for a text that does not fit, so that the link never shows another run. */
const leftOut = "too-large";
const mostPackedCharacters = 1_000_000;
const mostCharactersToPack = 4_000_000;

export interface Link {
  fragment: string;
  isWhole: boolean;
}

async function packedForLink(text: string): Promise<string> {
  const packed = text.length > mostCharactersToPack ? leftOut : await pack(text);
  return packed.length > mostPackedCharacters ? leftOut : packed;
}

function unpackedFromLink(packed: string, what: string): Promise<string> {
  if (packed === leftOut)
    throw new InputError(`Its ${what} was too large for a link. Open the file instead.`);
  return unpack(packed, `Its ${what} is damaged; the link may have been cut short.`);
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
  const entries = await Promise.all(
    entriesOf(settings).map(async ([name, text]) => {
      const packed = text !== "table1" && packedSettings.find((each) => each.name === name);
      return packed ? [packed.parameter, await packedForLink(text)] : [name, text];
    }),
  );
  return {
    fragment: fragmentWith(entries),
    isWhole: entries.every(([, text]) => text !== leftOut),
  };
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
    const packed = packedSettings.find(({ parameter }) => parameter === name);
    try {
      if (packed)
        settings = { ...settings, [packed.name]: await unpackedFromLink(text, packed.what) };
      else if (isSettingName(name)) settings = { ...settings, ...parseSetting(name, text) };
      else throw new InputError("There is no such setting.");
    } catch (error) {
      const place = packed ? "" : `${`${name}=${text}`.slice(0, 60)}: `;
      problems.push(place + messageOf(error));
    }
  }
  return { settings, problems };
}

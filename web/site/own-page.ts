import { isScormPackage } from "../ui/quiz/hosts/packaged.js";
import type { Settings } from "../ui/settings.js";
import { isSettingName, linkTo, settingsFrom } from "../ui/share/link.js";
import type { Store } from "../ui/store.js";
import { currentView } from "../ui/views.js";

/** Browsers limit how often the address may be replaced. */
const writePause = 150;

/**
 * Lets the lab own the page: its settings follow the URL, and the URL follows them.
 * A downloaded one-file page has a fragment built in, for when its URL has none.
 */
export async function ownPage(store: Store, builtInFragment: string): Promise<void> {
  store.ownsPage = true;
  const isFramed = window.top !== window;
  let viewInUrl: string | undefined;
  let written: Settings | undefined;
  let timer: number | undefined;
  /** The last one read or written. Any other is a link that is still to be read. */
  let knownFragment = "";

  const read = async (): Promise<void> => {
    // A package's address is the platform's, and has no say in its quiz.
    const url = new URL(isScormPackage() ? "about:blank" : location.href);
    const fragment = location.hash;
    url.hash ||= builtInFragment;
    const { settings, problems } = await settingsFrom(url);
    store.form.assign(settings);
    viewInUrl = currentView(store);
    // A damaged link stays in the address bar, to be mended, until the reader changes something.
    written = store.settings;
    knownFragment = fragment;
    clearTimeout(timer);
    const notice = `Part of this link could not be used, so defaults stand in. ${problems.slice(0, 3).join(" ")}`;
    store.notify(problems.length > 0 ? notice : undefined);
  };

  const write = async (): Promise<void> => {
    const { settings } = store;
    const url = new URL(location.href);
    url.hash = (await linkTo(settings)).fragment;
    for (const name of [...url.searchParams.keys()].filter(isSettingName))
      url.searchParams.delete(name);
    if (settings !== store.settings || location.hash !== knownFragment) return;
    try {
      // Back goes to the previous view. In a frame, the history is the host's.
      history[currentView(store) === viewInUrl || isFramed ? "replaceState" : "pushState"](
        null,
        "",
        url,
      );
      viewInUrl = currentView(store);
      knownFragment = location.hash;
    } catch {
      // A sandboxed frame may not; its Share dialog still gives the link.
    }
  };

  addEventListener("hashchange", read);
  await read();
  const follow = (): void => {
    const { style } = document.documentElement;
    style.colorScheme = store.palette.scheme;
    style.background = store.palette.page;
    style.color = store.palette.ink;
    const isInHall = store.settings["lesson-figure"] && currentView(store) === "learn";
    document.body.style.maxWidth = isInHall ? "none" : "";
    if (store.settings === written) return;
    written = store.settings;
    clearTimeout(timer);
    timer = window.setTimeout(write, writePause);
  };
  store.addEventListener("change", follow);
  follow();
}

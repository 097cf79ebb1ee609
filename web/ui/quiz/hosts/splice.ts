import type { Greeting, Host, Report } from "./host.js";

/** A sandboxed frame cannot know its parent's origin. Returns the message's id. */
function post(subject: string, content: object = {}): string {
  const id = `smti-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  parent.postMessage({ subject, message_id: id, ...content }, "*");
  return id;
}

/** Some hosts give the state back as JSON, and some give an empty object for none. */
function stateText(state: unknown): string {
  const text = typeof state === "string" ? state : JSON.stringify(state ?? null);
  return /^(null|\{\}|\[\])$/.test(text) ? "" : text;
}

/** The frame's parent, by the SPLICE iframe protocol. */
export class SpliceHost implements Host {
  open(): Promise<Greeting | "refused"> {
    const id = post("SPLICE.getState");
    return new Promise((resolve) => {
      addEventListener("message", ({ source, data }) => {
        const isReply = data?.subject === "SPLICE.getState.response" && data.message_id === id;
        if (source !== parent || !isReply) return;
        if (data.error) resolve("refused");
        else resolve({ student: String(data.user_id ?? ""), state: stateText(data.state) });
      });
    });
  }

  report({ receipt, score }: Report): "sent" {
    post("SPLICE.reportScoreAndState", { score, state: { receipt } });
    return "sent";
  }
}

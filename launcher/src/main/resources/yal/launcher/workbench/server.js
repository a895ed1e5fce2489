/** @typedef {Record<string, string>} Message a line of an answer: its kind, and fields */

const MOST_BYTES = 1_000_000;

/** The server keeps a Lisp for each tab. */
export const tab = crypto.randomUUID();

/** @type {(route: string, parameters?: Record<string, string>) => string} */
export const addressOf = (route, parameters = {}) =>
  `${route}?${new URLSearchParams({ tab, ...parameters })}`;

const lost = () => new Error("the server does not answer");

/**
 * Resolves as soon as the server has accepted the request.
 * @param {string} route
 * @param {Record<string, string>} [parameters]
 * @param {string} [body] without one, the request changes nothing
 */
export async function send(route, parameters, body) {
  if (body && new Blob([body]).size > MOST_BYTES) {
    throw new Error("the text is over the limit of 1 MB");
  }
  const method = body === undefined ? "GET" : "POST";
  const response = await fetch(addressOf(route, parameters), { method, body }).catch(() => {
    throw lost();
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/**
 * The messages of an answer, as they come.
 * @param {Response} response
 * @returns {AsyncGenerator<Message>}
 */
export async function* messagesOf(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  while (reader) {
    const { value } = await reader.read().catch(() => {
      throw lost();
    });
    if (value === undefined) return;
    const lines = (unfinished + value).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) yield Object.fromEntries(new URLSearchParams(line));
  }
}

/** @type {(route: string, parameters?: Record<string, string>, body?: string) => Promise<Message[]>} */
export const ask = async (route, parameters, body) => {
  const messages = [];
  for await (const message of messagesOf(await send(route, parameters, body))) {
    messages.push(message);
  }
  return messages;
};

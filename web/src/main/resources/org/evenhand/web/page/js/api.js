// Requests to the server. It forgets files when memory is short, so a request sends again whichever it misses.

import { Refusal } from "./refusal.js";
import { sure } from "./sure.js";
import { worded } from "./words.js";
import { files } from "./work.js";

const GONE = 410;
const UNAUTHORISED = 401;

/** @typedef {{accept?: string, signal?: AbortSignal}} Sending */

const STOPPED = "Evenhand is not answering. Start it again with “evenhand serve”, and your saved projects are there.";
const NO_TOKEN =
  "This is not the address that “evenhand serve” printed. Open that one, whole, and your saved projects are there.";

const token = () => new URLSearchParams(location.hash.slice(1)).get("token") ?? "";

/** @param {Error} failure @returns {never} */
function stopped(failure) {
  throw failure.name === "AbortError" ? failure : new Refusal(STOPPED, { isPassing: true });
}

/** @param {string} route @param {BodyInit} body @param {Sending} sending */
function send(route, body, { accept = "*/*", signal } = {}) {
  const headers = { Authorization: `Bearer ${encodeURIComponent(token())}`, Accept: accept };
  return fetch(`api/${route}`, { method: "POST", headers, body, signal }).catch(stopped);
}

/** @param {Response} response */
async function refusal(response) {
  if (response.status === UNAUTHORISED) return new Refusal(NO_TOKEN, { isPassing: true });
  const details = await response.json().catch(stopped);
  return new Refusal(worded(details.parts ?? [details.message]), details);
}

/** @param {string} route @param {object | string} request @param {Sending} [options] */
async function post(route, request, options) {
  const body = typeof request === "string" || request instanceof Blob ? request : JSON.stringify(request);
  const resent = new Set();
  for (;;) {
    const response = await send(route, body, options);
    if (response.ok) return response;
    const refused = await refusal(response);
    const id = refused.details.missing ?? "";
    if (response.status !== GONE || !files.has(id) || resent.has(id)) throw refused;
    resent.add(id);
    await upload(new Blob([Uint8Array.from(atob(sure(files.get(id))), (letter) => letter.charCodeAt(0))]));
  }
}

/**
 * Sends a file's content, and returns the id by which requests name it.
 * @param {Blob} content @returns {Promise<string>}
 */
export async function upload(content) {
  const response = await send("upload", content);
  if (!response.ok) throw await refusal(response);
  return (await response.json()).id;
}

/**
 * @template {keyof Answers} R
 * @param {R} route @param {object | string} request @returns {Promise<Answers[R]>}
 */
export async function ask(route, request = {}) {
  return (await post(route, request)).json().catch(stopped);
}

/** @param {string} route @param {object} request */
export async function fetchFile(route, request) {
  return (await post(route, request)).blob().catch(stopped);
}

/**
 * Gives each line of a streamed answer to a listener.
 * @param {string} route @param {Job & {search: string}} request @param {AbortSignal} signal @param {(line: SearchLine) => void} listener
 */
export async function follow(route, request, signal, listener) {
  const response = await post(route, request, { accept: "application/x-ndjson", signal });
  const reader = sure(response.body).pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (;;) {
    const { value, done } = await reader.read().catch(stopped);
    if (done) return;
    const lines = (unfinished + value).split("\n");
    unfinished = lines.pop() ?? "";
    lines.filter(Boolean).forEach((line) => listener(JSON.parse(line)));
  }
}

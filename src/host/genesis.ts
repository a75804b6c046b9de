/**
 * The REST service of GENESIS-Online: the only code that uses the network.
 * The token travels in a header, and is cut from every text that comes back, so that no message can show it.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { EnvHttpProxyAgent, fetch, type Response } from "undici";
import type { GenesisService, TableRequest } from "../app/fetch-download.ts";
import { MAX_FILE_BYTES } from "../series/limits.ts";
import { fail, InputError, type Language } from "../values/diagnostic.ts";
import { fileTooLarge } from "../values/files.ts";
import { decodeText } from "../values/source.ts";
import { systemCodeOf } from "./disk-problem.ts";
import { mayFollow } from "./genesis-address.ts";
import {
  busy,
  NO_TOKEN,
  noTable,
  redirectRefused,
  refused,
  timedOut,
  unreachable,
  WRONG_TOKEN,
} from "./genesis-problems.ts";

export interface Connection {
  readonly address: URL;
  readonly token: string | undefined;
  /** For one request, with its redirects and its whole reply. */
  readonly timeoutSeconds: number;
}

type Reply = Awaited<ReturnType<GenesisService>>;

const MOST_REDIRECTS = 5;
const MOST_RETRIES = 3;
const LONGEST_STATUS = 2 ** 16;
/** Fixed, so that the labels in stored files do not change with the user's locale. */
const LANGUAGE: Language = "de";

/** Asks for each table once, however many tariffs need it. Callers await each reply: the service punishes parallel requests. */
export function genesisService(connection: Connection): GenesisService {
  const token = connection.token?.trim() ?? "";
  if (!/^[!-~]+$/.test(token)) fail(NO_TOKEN);
  const replies = new Map<string, Reply>();
  let outage: InputError | undefined;
  return async (request) => {
    // What is wrong with the token or the connection is wrong for every table, and a time-out is long.
    if (outage) throw outage;
    const form = formOf(request);
    try {
      const reply = replies.get(form) ?? interpret(await postPatiently({ ...connection, token }, form), token);
      replies.set(form, reply);
      return reply;
    } catch (thrown) {
      if (thrown instanceof InputError && thrown.diagnostics[0]?.code !== "genesis-refused") outage = thrown;
      throw thrown;
    }
  };
}

function formOf({ table, variable, code, firstYear, lastYear }: TableRequest): string {
  return new URLSearchParams({
    name: table,
    area: "all",
    startyear: String(firstYear),
    endyear: String(lastYear),
    ...(variable && { classifyingvariable1: variable }),
    ...(code && { classifyingkey1: code }),
    format: "ffcsv",
    quality: "on",
    compress: "false",
    job: "false",
    language: LANGUAGE,
  }).toString();
}

interface Answer {
  readonly status: number;
  readonly retryAfter: string | null;
  readonly body: Uint8Array;
}

/** A busy service is asked again when it says so, unless that is longer than the user would wait for a reply. */
async function postPatiently(connection: Connection & { token: string }, form: string): Promise<Answer> {
  for (let retries = 0; ; retries++) {
    const answer = await post(connection, form);
    if (answer.status !== 429 && answer.status !== 503) return answer;
    const seconds = secondsUntil(answer.retryAfter ?? "") ?? 2 ** retries;
    if (retries === MOST_RETRIES || seconds > connection.timeoutSeconds) fail(busy(answer.status, seconds));
    await sleep(seconds * 1000);
  }
}

/** `Retry-After` gives seconds or a date. */
function secondsUntil(retryAfter: string): number | undefined {
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds));
}

async function post({ address, token, timeoutSeconds }: Connection & { token: string }, body: string): Promise<Answer> {
  const headers = { "Content-Type": "application/x-www-form-urlencoded; charset=UTF-8", username: token, password: "" };
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  let url = new URL("data/tablefile", address);
  let dispatcher: EnvHttpProxyAgent | undefined;
  try {
    // Plain HTTP goes only to this machine, and through a proxy it would show the token.
    dispatcher = new EnvHttpProxyAgent({ httpProxy: "" });
    for (let redirects = 0; ; redirects++) {
      // Left to itself, `fetch` would take our headers along to any host.
      const response = await fetch(url, { method: "POST", headers, body, signal, dispatcher, redirect: "manual" });
      const location = response.status >= 300 && response.status < 400 && response.headers.get("location");
      if (!location)
        return {
          status: response.status,
          retryAfter: response.headers.get("retry-after"),
          body: await bodyOf(response),
        };
      await response.body?.cancel();
      const next = new URL(location, url);
      if (!mayFollow(url, next) || redirects === MOST_REDIRECTS) fail(redirectRefused(without(token, next.host)));
      url = next;
    }
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return fail(signal.aborted ? timedOut(timeoutSeconds) : unreachable(url.host, without(token, causeOf(thrown))));
  } finally {
    await dispatcher?.destroy();
  }
}

async function bodyOf({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) fail(fileTooLarge("GENESIS", MAX_FILE_BYTES));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Most failures come as HTTP 200 with JSON. Their texts follow the language, so only the code counts. */
function interpret({ status, body }: Answer, token: string): Reply {
  const start = decodeText(body.subarray(0, LONGEST_STATUS)).trimStart();
  const { code, text } = statusIn(start) ?? {};
  if (code === "98") return "too-large";
  if (code === "90" || code === "104") return "nothing-found";
  if (code === "2" || code === "15" || status === 401) fail(WRONG_TOKEN);
  if (code !== undefined) fail(refused(without(token, code), without(token, text ?? "").slice(0, 500)));
  const isTable = /^(PK|statisti(cs|k)_code)/i.test(start);
  return status === 200 && isTable ? body : fail(noTable(status));
}

function statusIn(json: string): { code: string; text: string } | undefined {
  type Status = { Code?: number | string; Content?: unknown };
  try {
    const reply = JSON.parse(json) as Status & { Status?: Status };
    const { Code, Content } = reply.Status ?? reply;
    return Code === undefined ? undefined : { code: String(Code), text: typeof Content === "string" ? Content : "" };
  } catch {
    return undefined;
  }
}

function causeOf(thrown: unknown): string {
  if (!(thrown instanceof Error)) return "?";
  if (thrown.cause instanceof Error) return causeOf(thrown.cause);
  // Only the message tells with which status a proxy refused.
  return /proxy/i.test(thrown.message) ? thrown.message : (systemCodeOf(thrown) ?? thrown.message);
}

const without = (token: string, text: string): string =>
  text.replaceAll(token, "***").replaceAll(token.toLowerCase(), "***");

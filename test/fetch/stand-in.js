import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { flatFile, zipOf } from "../series/support.js";

export const TOKEN = "0123456789abcdef0123456789abcdef";

export function status(response, Code, Content = "Text des Dienstes") {
  response
    .writeHead(200, { "Content-Type": "application/json" })
    .end(JSON.stringify({ Status: { Code, Content, Type: "Information" } }));
}

/**
 * Plays the GENESIS service on loopback for the table 61111-0006. Tests may change `rows` and `mostValues`, and set
 * `intercept`, which answers in its place if it returns something.
 */
export async function standIn(rows = []) {
  const service = { rows, mostValues: 40_000, requests: [], mostAtOnce: 0 };
  let open = 0;
  const server = createServer(async (request, response) => {
    service.mostAtOnce = Math.max(service.mostAtOnce, ++open);
    response.on("finish", () => open--);
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    service.requests.push({ url: request.url, headers: request.headers, form });
    if (!service.intercept?.(request, response)) answer(service, request, form, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  service.close = () => server.close().closeAllConnections();
  onTestFinished(service.close);
  service.url = `http://127.0.0.1:${server.address().port}/genesisWS/rest/2020`;
  return service;
}

/** A company's proxy on loopback that notes each tunnel which it is asked for, and opens none. */
export async function refusingProxy() {
  const asked = [];
  const server = createServer().on("connect", ({ url, headers }, socket) => {
    asked.push({ url, headers });
    socket.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { asked, url: `http://clerk:secret@127.0.0.1:${server.address().port}` };
}

function answer({ rows, mostValues }, { method, url, headers }, form, response) {
  if (method !== "POST" || !url.endsWith("/data/tablefile")) return response.end("<!DOCTYPE html>");
  if (!headers["content-length"]) return response.writeHead(411).end();
  if (headers.username !== TOKEN)
    return response.writeHead(404).end(JSON.stringify({ Code: 2, Content: "Falsch", Type: "ERROR" }));
  const found = rows.filter(({ period, code = "CC13-77" }) => {
    const year = period.slice(0, 4);
    return year >= form.startyear && year <= form.endyear && (form.classifyingkey1 ?? code) === code;
  });
  if (form.name !== "61111-0006" || form.format !== "ffcsv" || found.length === 0) return status(response, 104);
  if (found.length > mostValues) return status(response, 98);
  return response
    .writeHead(200, { "Content-Type": "application/zip" })
    .end(zipOf({ "61111-0006_1_de_flat.csv": flatFile(found.toReversed()) }));
}

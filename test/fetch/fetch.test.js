import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { mayFollow, readAddress } from "../../src/host/genesis-address.ts";
import { unreachable } from "../../src/host/genesis-problems.ts";
import { flatFile, valuesOf, zipOf } from "../series/support.js";
import { folderWith, preisblatt } from "../support/cli.js";
import { refusingProxy, standIn, status, TOKEN } from "./stand-in.js";

const tariff = ({ indices = "indices", genesis = "{ table: 61111-0006, variable: CC13B1 }", more = "" } = {}) => `
format: 1
title: Preisblatt
supplier: { name: Stadtwerke Musterstadt GmbH }
indices: [${indices}]
variables:
  ME:
    series: CC13-77
    window: 12/x-2 .. 01/x-1
    genesis: ${genesis}
    ${more}
prices:
  P: { label: Preis, unit: ct/kWh, formula: ME, adjust: yearly }
`;

const STORED = "indices/61111-0006_CC13-77_PREIS1_2020.csv";
const ROWS = [
  { period: "2023-12", value: "169,2" },
  { period: "2024-01", value: "167,8", flag: "p" },
  { period: "2024-02", value: "..." },
  { period: "2024-01", value: "99,0", code: "CC13-76" },
];

async function setUp(files = {}) {
  const service = await standIn(ROWS);
  const folder = folderWith({ "t.yaml": tariff(), ...files });
  const fetch = (words = [], env = {}) =>
    preisblatt(folder, ["fetch", "t.yaml", ...words], { GENESIS_TOKEN: TOKEN, ...env, GENESIS_URL: service.url });
  const stored = (path = STORED) => valuesOf(readFileSync(join(folder, path)), "CC13-77");
  return { service, folder, fetch, stored };
}

test("asks for just its series, and stores it so that the tariff computes", async () => {
  const { service, folder, fetch, stored } = await setUp();
  expect(await fetch()).toMatchObject({
    exit: 0,
    stdout: expect.stringContaining("2 new (2023-12 .. 2024-01)"),
    stderr: "",
  });
  expect(service.requests).toMatchObject([
    {
      headers: { username: TOKEN, password: "" },
      form: { classifyingvariable1: "CC13B1", classifyingkey1: "CC13-77", quality: "on" },
    },
  ]);
  expect(await stored()).toBe("2023-12=169.2 2024-01=167.8p");
  expect(readFileSync(join(folder, STORED), "utf8")).not.toContain(TOKEN);
  const { stdout } = await preisblatt(folder, ["calc", "t.yaml", "--date", "2025-01-01", "--json"]);
  expect(JSON.parse(stdout).prices[0].net).toBe("168.50");
});

test("history stays, new values are added, and a revised one waits to be accepted", async () => {
  const { service, fetch, stored } = await setUp();
  await fetch();
  service.rows = [
    { period: "2024-01", value: "167,9" },
    { period: "2024-02", value: "167,2" },
  ];
  expect(await fetch()).toMatchObject({
    exit: 1,
    stdout: expect.stringMatching(/2024-01 +167,8 +→ +167,9 .*--accept-revisions/),
  });
  expect(await stored()).toBe("2023-12=169.2 2024-01=167.8p 2024-02=167.2");
  expect(await fetch(["--accept-revisions"])).toMatchObject({ exit: 0 });
  expect(await stored()).toBe("2023-12=169.2 2024-01=167.9 2024-02=167.2");
});

test("a value that contradicts the user's own file is reported and left out", async () => {
  const { fetch, stored } = await setUp({ "indices/mine.csv": "Monat;CC13-77\n2023-12;196,2\n" });
  expect(await fetch(["--accept-revisions"])).toMatchObject({
    exit: 1,
    stdout: expect.stringContaining("indices/mine.csv:2"),
  });
  expect(await stored()).toBe("2024-01=167.8p");
});

test.each([
  { more: "", exit: 2, files: 1, why: "is refused where it would mix with the old one" },
  { more: "index_base: 2015", exit: 2, files: 1, why: "is refused where the tariff demands the old one" },
  {
    more: "index_base: { 2020-01-01: 2015, 2025-01-01: 2020 }",
    exit: 0,
    files: 2,
    why: "gets a file beside the old one",
  },
])("a new base year $why", async ({ more, exit, files }) => {
  const old = flatFile([{ period: "2023-12", value: "180,0", unit: "2015=100" }]);
  const { folder, fetch } = await setUp({ "t.yaml": tariff({ more }), "indices/old.csv": old });
  expect(await fetch()).toMatchObject({ exit, stderr: expect.stringMatching(exit ? /2015.*2020/ : /^$/) });
  expect(readdirSync(join(folder, "indices"))).toHaveLength(files);
});

test("too large a table comes in pieces, one request at a time", async () => {
  const { service, fetch, stored } = await setUp({ "t.yaml": tariff({ genesis: "61111-0006" }) });
  service.mostValues = 3;
  expect(await fetch()).toMatchObject({ exit: 0 });
  expect([await stored(), service.mostAtOnce]).toEqual(["2023-12=169.2 2024-01=167.8p", 1]);
});

test.each([
  { code: 429, headers: { "Retry-After": "0" } },
  { code: 503, headers: { "Retry-After": "Mon, 01 Jan 2024 00:00:00 GMT" } },
  { code: 503, headers: {} },
])("asks again after $code with $headers", async ({ code, headers }) => {
  const { service, fetch, stored } = await setUp();
  service.intercept = (_, response) => service.requests.length === 1 && response.writeHead(code, headers).end();
  expect(await fetch()).toMatchObject({ exit: 0 });
  expect([await stored(), service.requests.length]).toEqual(["2023-12=169.2 2024-01=167.8p", 2]);
});

test.each([
  ["SELF_SIGNED_CERT_IN_CHAIN", true],
  ["UNABLE_TO_GET_ISSUER_CERT_LOCALLY", true],
  ["ECONNRESET", false],
])("%s points to a company's certificate: %s", (cause, points) => {
  expect(unreachable("host", cause).hint.de.includes("NODE_EXTRA_CA_CERTS")).toBe(points);
});

describe("behind a proxy", () => {
  async function fetchWith(settings, protocol = "https") {
    const [{ service, fetch }, proxy] = [await setUp(), await refusingProxy()];
    service.url = service.url.replace("http", protocol);
    const unset = { https_proxy: undefined, no_proxy: undefined, NO_PROXY: undefined };
    const result = await fetch([], { ...unset, HTTP_PROXY: proxy.url, HTTPS_PROXY: proxy.url, ...settings });
    return { ...result, asked: proxy.asked, host: new URL(service.url).host };
  }

  test("the proxy is asked for a tunnel with its own login, and never sees the token", async () => {
    const { exit, stderr, asked, host } = await fetchWith({});
    expect(asked).toMatchObject([{ url: host, headers: { "proxy-authorization": `Basic ${btoa("clerk:secret")}` } }]);
    expect(JSON.stringify(asked)).not.toContain(TOKEN);
    expect([exit, stderr]).toEqual([2, expect.stringMatching(/^preisblatt: [^]*407[^]*HTTPS_PROXY/)]);
    expect(stderr).not.toContain("secret");
  });

  test("a host in NO_PROXY is asked directly, and so is plain HTTP", async () => {
    expect(await fetchWith({ NO_PROXY: "127.0.0.1" })).toMatchObject({
      asked: [],
      stderr: expect.stringMatching(/SSL/),
    });
    expect(await fetchWith({}, "http")).toMatchObject({ asked: [], exit: 0 });
  });

  test("an address that cannot be read is bad input, and is not repeated", async () => {
    const { exit, stderr } = await fetchWith({ HTTPS_PROXY: "clerk:secret@" });
    expect([exit, stderr.includes("HTTPS_PROXY"), stderr.includes("secret")]).toEqual([2, true, false]);
  });
});

test("the example that names a table can be fetched", async () => {
  const { service, folder } = await setUp();
  cpSync(new URL("../../examples/talblick", import.meta.url), join(folder, "talblick"), { recursive: true });
  service.rows = [{ period: "2021-05", value: "96,4" }];
  const env = { GENESIS_TOKEN: TOKEN, GENESIS_URL: service.url };
  expect(await preisblatt(folder, ["fetch", "talblick/tariff.yaml"], env)).toMatchObject({ exit: 0 });
  expect(readdirSync(join(folder, "talblick/genesis"))).toContain("61111-0006_CC13-77_PREIS1_2020.csv");
});

test("two tariffs share one request", async () => {
  const { service, fetch } = await setUp({ "u.yaml": tariff() });
  expect(await fetch(["u.yaml"])).toMatchObject({ exit: 0 });
  expect(service.requests).toHaveLength(1);
});

test.each([
  { code: "genesis-nothing-found", reply: (response) => status(response, 104) },
  { code: "genesis-too-large", reply: (response) => status(response, 98) },
  { code: "genesis-refused", reply: (response) => status(response, -1, `Fehler für ${TOKEN}`) },
  { code: "genesis-token", reply: (response) => response.writeHead(401).end('{"Code":15,"Content":"?"}') },
  { code: "genesis-reply", reply: (response) => response.end("<html>Wartung</html>") },
  { code: "genesis-reply", reply: (response) => response.writeHead(500).end() },
  { code: "genesis-busy", reply: (response) => response.writeHead(429, { "Retry-After": "0" }).end() },
  { code: "genesis-busy", reply: (response) => response.writeHead(503, { "Retry-After": "3600" }).end() },
  {
    code: "genesis-busy",
    reply: (response) => response.writeHead(503, { "Retry-After": "Fri, 01 Jan 2100 00:00:00 GMT" }).end(),
  },
  { code: "damaged-file", reply: (response) => response.end(zipOf({ "a.csv": flatFile(ROWS) }).subarray(0, 99)) },
  { code: "genesis-unreachable", reply: (response) => response.destroy() },
  { code: "genesis-redirect", reply: (response) => response.writeHead(307, { location: "again" }).end() },
  { code: "genesis-timeout", reply: (response) => response.write("PK"), words: ["--timeout", "1"] },
])("$code leaves the old file whole and shows no token", async ({ code, reply, words }) => {
  const old = flatFile(ROWS.slice(0, 1));
  const { service, folder, fetch } = await setUp({ [STORED]: old });
  service.intercept = (_, response) => reply(response) ?? true;
  const { exit, stdout, stderr } = await fetch(words);
  expect([exit, stderr]).toEqual([2, expect.stringContaining(`[${code}]`)]);
  expect(stdout + stderr).not.toContain(TOKEN);
  expect(readFileSync(join(folder, STORED), "utf8")).toBe(old);
});

test.each([
  { code: "genesis-token", env: { GENESIS_TOKEN: "" }, requests: 0 },
  { code: "genesis-token", env: { GENESIS_TOKEN: "wrong" }, requests: 1 },
  { code: "no-index-folder", files: { "t.yaml": tariff({ indices: "indices.csv" }) }, requests: 0 },
  { code: "nothing-to-fetch", files: { "t.yaml": tariff().replace(/genesis:.*/, "") }, requests: 0 },
])("$code after $requests requests writes nothing", async ({ code, env, files, requests }) => {
  const { service, folder, fetch } = await setUp(files);
  expect(await fetch([], env)).toMatchObject({ exit: 2, stderr: expect.stringContaining(`[${code}]`) });
  expect([service.requests.length, existsSync(join(folder, "indices"))]).toEqual([requests, false]);
});

describe("where the token goes", () => {
  test("along a redirect within the service, but not to another server", async () => {
    const [{ service, fetch }, other] = [await setUp(), await standIn(ROWS)];
    const redirect = (location) => (request, response) =>
      !request.url.startsWith("/moved") && response.writeHead(307, { location }).end();
    service.intercept = redirect("/moved/data/tablefile");
    expect(await fetch()).toMatchObject({ exit: 0 });
    service.intercept = redirect(`${other.url}/data/tablefile`);
    expect(await fetch()).toMatchObject({ exit: 2, stderr: expect.stringContaining("[genesis-redirect]") });
    expect(other.requests).toEqual([]);
  });

  test.each([
    ["https://genesis.destatis.de/x", true],
    ["http://genesis.destatis.de/x", false],
    ["https://genesis.destatis.de.example.org/x", false],
    ["https://notdestatis.de/x", false],
    ["https://genesis.destatis.de@example.org/x", false],
    ["http://127.0.0.1/x", false],
  ])("from Destatis to %s: %s", (to, allowed) => {
    expect(mayFollow(new URL("https://www-genesis.destatis.de/"), new URL(to))).toBe(allowed);
  });

  test.each(["https://example.org/", "http://genesis.destatis.de/", "no address"])(
    "%s is no address for it",
    (text) => {
      expect(() => readAddress(text)).toThrow("The token is not sent");
    },
  );
});

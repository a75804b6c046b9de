/**
 * Any account on this machine can call its ports, and any web page can make the browser do so. These guards answer only
 * our own page, and keep that page from loading or sending anything elsewhere.
 */
import type { Context, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { timingSafeEqual } from "hono/utils/buffer";
import { error, type Problem } from "../values/diagnostic.ts";
import { NO_SECRET, NOT_OUR_PAGE, tooLarge } from "./problems.ts";

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export function refuse(context: Context, problem: Problem, status: 400 | 403 | 404 | 413 | 500): Response {
  const isOpenedByUser = context.req.header("accept")?.startsWith("text/html");
  if (isOpenedByUser) return context.text(`${problem.message.de}\n${problem.hint.de}`, status);
  return context.json({ diagnostics: [error(problem)] }, status);
}

/** The secret is the first part of every path. A cookie would not do: browsers send it to all ports of a host. */
export function withSecretOnly(secret: string): MiddlewareHandler {
  return async (context, next) =>
    (await timingSafeEqual(secret, context.req.path.split("/")[1] ?? "")) ? next() : refuse(context, NO_SECRET, 403);
}

export const ownPageOnly: MiddlewareHandler = async (context, next) => {
  const { req } = context;
  const [host = "", origin, site] = ["host", "origin", "sec-fetch-site"].map((name) => req.header(name));
  // A foreign name that resolves to this machine (DNS rebinding) shows in Host, and a foreign page in the other two.
  const isOwnOrigin = origin === undefined ? req.method === "GET" : origin === `http://${host}`;
  const isOwnSite = req.path.endsWith("/") || site === undefined || site === "same-origin" || site === "none";
  return LOOPBACK_HOST.test(host) && isOwnOrigin && isOwnSite ? next() : refuse(context, NOT_OUR_PAGE, 403);
};

export const strictHeaders: MiddlewareHandler = async (context, next) => {
  await secured(context, next);
  // Browsers apply the policy to their own PDF viewer, which then shows nothing.
  if (context.res.headers.get("Content-Type") === "application/pdf")
    context.res.headers.delete("Content-Security-Policy");
};

const secured = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    // The editor writes its own style sheet, with small pictures in it.
    styleSrc: ["'self'", NONCE],
    imgSrc: ["'self'", "data:"],
    fontSrc: ["'self'"],
    connectSrc: ["'self'"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    frameAncestors: ["'none'"],
  },
  // With the default `no-referrer`, Firefox sends `Origin: null` even to the page's own server.
  referrerPolicy: "same-origin",
  strictTransportSecurity: false,
  xFrameOptions: "DENY",
});

export function atMost(maxSize: number): MiddlewareHandler {
  return bodyLimit({ maxSize, onError: (context) => refuse(context, tooLarge(maxSize), 413) });
}

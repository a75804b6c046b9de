/** Where the GENESIS token may be sent: to Destatis over HTTPS, or to a stand-in on this machine. Nowhere else. */
import { fail, type Problem } from "../values/diagnostic.ts";

export const GENESIS_ADDRESS = "https://genesis.destatis.de/genesisWS/rest/2020/";

const isDestatis = ({ protocol, hostname }: URL): boolean => protocol === "https:" && hostname.endsWith(".destatis.de");
const isLoopback = ({ protocol, hostname }: URL): boolean =>
  /^https?:$/.test(protocol) && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
const hasLogin = ({ username, password }: URL): boolean => username !== "" || password !== "";

export function readAddress(text: string): URL {
  const address = URL.parse(text.replace(/\/?$/, "/"));
  return address && !hasLogin(address) && (isDestatis(address) || isLoopback(address)) ? address : fail(NOT_DESTATIS);
}

/** Destatis moves its service between its own hosts. A stand-in may redirect only within itself. */
export function mayFollow(from: URL, to: URL): boolean {
  return !hasLogin(to) && (from.origin === to.origin || (isDestatis(from) && isDestatis(to)));
}

// The address is not repeated: someone may have put the token into it.
const NOT_DESTATIS: Problem = {
  code: "genesis-address",
  message: {
    de: "An die eingestellte Adresse (GENESIS_URL) wird das Token nicht gesendet.",
    en: "The token is not sent to the address in GENESIS_URL.",
  },
  hint: {
    de: `Erlaubt sind https-Adressen unter destatis.de und dieser Rechner. Vorgabe ist ${GENESIS_ADDRESS}`,
    en: `It goes only to https addresses under destatis.de, or to this machine. Without GENESIS_URL, the address is ${GENESIS_ADDRESS}`,
  },
};

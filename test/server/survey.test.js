/** The page asks in parts, so it finishes only if each request finds the work of the one before. */
import { expect, test } from "vitest";
import { networkAt, networks } from "../support/networks.js";
import { serve } from "../support/served.js";

test("work outlasts a change above the folder and the lock of Excel, and a tariff's change costs only that tariff's work", async () => {
  const served = await serve(networks(3));
  const request = { tariffs: [1, 2, 3].map(networkAt), date: "2027-01-01" };
  const known = async () =>
    (await served.call("standings", { ...request, withinMs: -1 })).standings.map(({ path }) => path);
  await served.call("standings", request);
  served.write("../brief.txt", "");
  served.write("werte/~$indizes.xlsx", "");
  expect(await known()).toEqual(request.tariffs);
  served.write(networkAt(2), served.read(networkAt(2)).replace("9,02", "9,20"));
  expect(await known()).toEqual([networkAt(1), networkAt(3)]);
});

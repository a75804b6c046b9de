/** Serves one folder to the browser on this machine. */
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { systemCodeOf } from "../host/disk-problem.ts";
import { today as realToday } from "../host/today.ts";
import type { Day } from "../values/day.ts";
import { fail } from "../values/diagnostic.ts";
import { cannotListen } from "./problems.ts";
import { routesFor } from "./routes.ts";
import { Workspace } from "./workspace.ts";

/** The connection is not encrypted, so there is no way to listen anywhere else. */
const LOOPBACK = "127.0.0.1";

export interface ServerOptions {
  readonly folder: string;
  /** 0 takes a free one. */
  readonly port: number;
  readonly today?: () => Day;
}

export interface RunningServer {
  /** Its path is the secret that every request must carry. */
  readonly url: string;
  close(): Promise<void>;
}

export async function startServer({ folder, port, today = realToday }: ServerOptions): Promise<RunningServer> {
  const workspace = new Workspace(folder, today);
  const secret = randomBytes(16).toString("hex");
  const listener = getRequestListener(routesFor(workspace, secret).fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => void listener(request, response));
  await once(server.listen(port, LOOPBACK), "listening").catch((thrown: unknown) =>
    fail(cannotListen(port, systemCodeOf(thrown) ?? "?")),
  );
  workspace.disk.refresh();
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${secret}/`,
    async close() {
      workspace.disk.stop();
      await new Promise((resolve) => server.close(resolve).closeAllConnections());
    },
  };
}

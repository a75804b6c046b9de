/**
 * The page's path is the server's secret, which is new after a restart. A page that is opened with the new one passes it
 * to those that are still open, so that their unsaved text can be saved. Only pages of the same host and port hear it.
 */
export function shareSecret(): void {
  let path = location.pathname;
  const moveThere = (): void => history.replaceState(null, "", path + location.hash);
  const channel = new BroadcastChannel("secret");
  channel.addEventListener("message", ({ data }: MessageEvent<string>) => {
    path = data;
    moveThere();
  });
  // Going back leads to addresses with the old secret.
  addEventListener("popstate", moveThere);
  channel.postMessage(path);
}

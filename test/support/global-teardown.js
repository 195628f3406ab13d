export default function tearDown() {
  return /** @type {{ stopServers?: () => Promise<void> }} */ (globalThis).stopServers?.();
}
